#include "filters/options/job_options.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "filters/options/findings.h"
#include "filters/options/graphics.h"
#include "filters/options/pages.h"
#include "filters/options/paper.h"
#include "filters/options/printer.h"
#include "filters/options/reader.h"
#include "filters/options/text.h"
#include "system/report.h"

namespace centronics {

bool PageSelection::includes(int page) const {
  const auto holds = [page](const std::pair<int, int>& range) {
    return range.first <= page && page <= range.second;
  };
  return (page % 2 == 1 ? odd : even) && (ranges.empty() || std::ranges::any_of(ranges, holds));
}

JobOptions read_options(const Model& model, const OptionValues& queue, const OptionValues& job) {
  const OptionReader reader(model, queue, job);
  JobOptions options;
  options.print.model = &model;
  read_finding_options(reader, options.print);
  read_printer_options(reader, options.print);
  read_paper_options(reader, options);
  read_page_options(reader, options);
  read_graphics_options(reader, options);
  options.text = read_text_options(reader, options.print);
  options.escape_codes = read_escape_codes(reader);
  return options;
}

const Model& model_named(std::string_view id) {
  if (const Model* model = find_model(id)) return *model;
  throw JobError(
      fmt::format("There is no model \"{:.60}\". Use one of {}.", id, fmt::join(model_ids(), ", ")));
}

void check_form(const PrintSettings& settings, const Form& form) {
  const PaperPath& path = settings.paper_path();
  if (takes(path, form)) return;
  throw JobError(
      fmt::format("The {} cannot take a form of {:.4g} x {:.4g} in. Choose {} {:.3g} to {:.3g} in wide and "
                  "{:.2g} to {:.3g} in long.",
                  settings.model->name, form.width, form.length, settings.cut_sheets ? "cut sheets" : "forms",
                  path.min_width, path.max_width, path.min_length, path.max_length));
}

}  // namespace centronics
