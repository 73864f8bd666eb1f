#include "filters/job_options.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <sstream>

#include "filters/graphics_options.h"
#include "filters/option_reader.h"
#include "filters/report.h"
#include "filters/type_options.h"

namespace centronics {
namespace {

constexpr const char* form_remedy =
    "Letter, Legal, A4, FanFoldUS, another size that the PPD lists, or one such as Custom.8x4in";

std::vector<std::string> split_list(const std::string& text) {
  std::vector<std::string> items;
  std::istringstream stream(text);
  for (std::string item; std::getline(stream, item, ',');) items.push_back(item);
  return items;
}

/// `media` is a list that may name a size and a source.
void read_paper(const OptionReader& reader, JobOptions& options) {
  options.print.cut_sheets = reader.choice("InputSlot") == "Manual";
  std::optional<Form> size;
  for (const std::string& item : split_list(reader.job().find("media").value_or(""))) {
    if (options.model().cut_sheet.exists() && (same_word(item, "Manual") || same_word(item, "Tractor"))) {
      options.print.cut_sheets = same_word(item, "Manual");
    } else if (const auto form = find_form(item)) {
      size = form;
    } else if (!size) {
      reader.refuse("media", form_remedy);
    }
  }
  if (!size || reader.job().find("PageSize"))
    size =
        find_form(reader.text("PageSize").value_or(std::string(forms_for(options.model()).front().keyword)));
  if (!size) reader.refuse("PageSize", form_remedy);
  options.page_size = *size;

  if (const std::string loaded = reader.text("LoadedForm").value_or("Auto"); !same_word(loaded, "Auto")) {
    options.loaded_form = find_form(loaded);
    if (!options.loaded_form) reader.refuse("LoadedForm", fmt::format("Auto, {}", form_remedy));
  }
  options.print.roll = reader.choice("InputSlot") == "Roll" && !options.loaded_form;
  check_form(options.print, options.form());
  // A sheet that is not ejected would stay in the printer with the next job's page printed over it.
  options.print.eject = reader.choice("EndOfJob") != "Stay" || options.print.cut_sheets;
  options.left_margin = reader.length("LeftMargin").value_or(0);
}

std::vector<std::pair<int, int>> read_ranges(const OptionReader& reader) {
  constexpr int last_possible = std::numeric_limits<int>::max();
  const auto page = [&](const std::string& text, int if_empty) {
    const auto number = text.empty() ? if_empty : read_number(text);
    return number && *number <= last_possible && *number == std::floor(*number) && *number > 0
               ? static_cast<int>(*number)
               : 0;
  };
  std::vector<std::pair<int, int>> ranges;
  for (const std::string& item : split_list(reader.text("page-ranges").value_or(""))) {
    const std::size_t dash = item.find('-');
    const int first = page(item.substr(0, dash), 1);
    const int last = dash == std::string::npos ? first : page(item.substr(dash + 1), last_possible);
    if (item.empty() || first == 0 || last < first)
      reader.refuse("page-ranges", "page numbers such as 1,3-5,9-");
    ranges.emplace_back(first, last);
  }
  return ranges;
}

PageSelection read_selection(const OptionReader& reader) {
  const std::string set = reader.text("page-set").value_or("all");
  if (!same_word(set, "all") && !same_word(set, "odd") && !same_word(set, "even")) {
    reader.refuse("page-set", "all, odd or even");
  }
  const auto handling = reader.text("multiple-document-handling");
  return {.copies = reader.whole_number("copies", 1, most_copies).value_or(1),
          .collate = reader.flag("Collate", handling && *handling != "separate-documents-uncollated-copies"),
          .ranges = read_ranges(reader),
          .odd = !same_word(set, "even"),
          .even = !same_word(set, "odd")};
}

}  // namespace

bool PageSelection::includes(int page) const {
  const auto holds = [page](const std::pair<int, int>& range) {
    return range.first <= page && page <= range.second;
  };
  return (page % 2 == 1 ? odd : even) && (ranges.empty() || std::ranges::any_of(ranges, holds));
}

JobOptions read_options(const Model& model, const OptionValues& queue, const OptionValues& job) {
  const OptionReader reader(model, queue, job);
  JobOptions options;
  options.written = job;
  options.print.model = &model;
  options.print.auto_line_feed = model.language != Language::model_350 && reader.flag("AutoLineFeed");
  read_paper(reader, options);
  const std::string pdf_text = reader.choice("PdfText");
  options.pdf_text = pdf_text == "Graphics" ? PdfText::graphics
                     : pdf_text == "Native" ? PdfText::native
                                            : PdfText::automatic;
  options.selection = read_selection(reader);
  options.image = {.enlarge = reader.flag("fit-to-page") || reader.text("print-scaling") == "fit",
                   .pixels_per_inch = reader.number("ppi", 1, 9600)};
  read_graphics_options(reader, options);
  options.text = read_type_options(reader, options.print);
  return options;
}

const Model& model_named(std::string_view id) {
  if (const Model* model = find_model(id)) return *model;
  std::string known;
  for (const Model& model : all_models()) known += fmt::format("{}{}", known.empty() ? "" : ", ", model.id);
  throw JobError(fmt::format("There is no model \"{:.60}\". Use one of {}.", id, known));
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
