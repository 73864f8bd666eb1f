#include "filters/options/paper.h"

#include <fmt/format.h>

#include <cmath>

namespace centronics {
namespace {

constexpr const char* form_remedy =
    "Letter, Legal, A4, FanFoldUS, another size that the PPD lists, or one such as Custom.8x4in";

/// In inches. The scheduler adds a PageSize to a job's media: a listed size this near, or whole points.
constexpr double cups_size_tolerance = 176.0 / 2540;

bool same_to_cups(const Form& a, const Form& b) {
  return std::abs(a.width - b.width) < cups_size_tolerance &&
         std::abs(a.length - b.length) < cups_size_tolerance;
}

/// `media` is a list that may name a size and a source.
std::optional<Form> read_media(const OptionReader& reader, PrintSettings& print) {
  std::optional<Form> size;
  bool unknown = false;
  for (const std::string& item : split_list(reader.text("media").value_or(""))) {
    if (same_word(item, "Manual") || same_word(item, "Tractor")) {
      if (print.model->cut_sheet.exists()) print.cut_sheets = same_word(item, "Manual");
    } else if (const auto form = find_form(item)) {
      size = form;
    } else {
      // This is the scheduler's word for a queue's custom size, which lp may pass on.
      unknown = unknown || item != "unknown";
    }
  }
  if (unknown && !size) reader.refuse("media", form_remedy);
  return size;
}

Form read_page_size(const OptionReader& reader, PrintSettings& print) {
  const std::optional<Form> media = read_media(reader, print);
  if (media && !reader.in_job("PageSize")) return *media;
  const std::optional<Form> size = find_form(reader.text("PageSize").value_or(""));
  if (!size) reader.refuse("PageSize", form_remedy);
  return media && same_to_cups(*media, *size) ? *media : *size;
}

}  // namespace

void add_paper_options(const Model& model, std::vector<OptionSpec>& options) {
  const OtherValues any_size{OtherValues::Kind::paper_size};
  std::vector<Choice> sizes;
  for (const NamedForm& named : forms_for(model))
    sizes.push_back({std::string(named.keyword), std::string(named.label)});
  options.push_back(OptionSpec{"PageSize", "Page Size", paper_group, sizes.front().keyword, sizes, any_size}
                        .for_inputs(all_inputs)
                        .also_named("PageRegion"));
  options.push_back(OptionSpec{"media", "Page Size, and After a Comma the Paper Feed", "", "", {}, any_size}
                        .for_inputs(all_inputs)
                        .kept(Storage::scheduler));
  OptionSpec feed{"InputSlot", "Paper Feed", paper_group};
  if (model.cut_sheet.exists()) feed.choices = {{"Tractor", "Fanfold"}, {"Manual", "Cut Sheets"}};
  if (model.language == Language::sprinter) feed.choices = {{"Roll", "Roll"}, {"Tractor", "Fanfold"}};
  if (!feed.choices.empty()) {
    feed.initial = feed.choices.front().keyword;
    options.push_back(std::move(feed).for_inputs(all_inputs));
  }
  sizes.insert(sizes.begin(), {"Auto", "Same as the Page Size"});
  options.push_back({"LoadedForm", "Forms in the Printer", paper_group, "Auto", sizes, any_size, all_inputs});
  options.push_back({"EndOfJob",
                     "After the Job",
                     paper_group,
                     "Eject",
                     {{"Eject", "Feed to the Next Form"}, {"Stay", "Stop After the Last Line"}}});
  options.push_back({"LeftMargin",
                     "Move the Page Sideways",
                     paper_group,
                     "0in",
                     {{"-0.5in", "0.5 in Left"},
                      {"-0.25in", "0.25 in Left"},
                      {"0in", "Not at All"},
                      {"0.25in", "0.25 in Right"},
                      {"0.5in", "0.5 in Right"},
                      {"1in", "1 in Right"},
                      {"2in", "2 in Right"}},
                     OtherValues{OtherValues::Kind::length, -2, 10}});
}

void read_paper_options(const OptionReader& reader, JobOptions& options) {
  options.print.cut_sheets = reader.choice("InputSlot") == "Manual";
  options.page_size = read_page_size(reader, options.print);
  // Clients repeat the queue's size unasked.
  const std::optional<Form> usual = find_form(reader.in_queue("PageSize").value_or(""));
  options.job_names_size = usual ? !same_to_cups(*usual, options.page_size)
                                 : reader.in_job("PageSize") || read_media(reader, options.print);
  if (const std::string loaded = reader.text("LoadedForm").value_or("Auto"); !same_word(loaded, "Auto")) {
    options.loaded_form = find_form(loaded);
    if (!options.loaded_form) reader.refuse("LoadedForm", fmt::format("Auto, {}", form_remedy));
  }
  options.print.roll = reader.choice("InputSlot") == "Roll" && !options.loaded_form;
  check_form(options.print, options.form());
  // A sheet that is not ejected would stay in the printer with the next job's page printed over it.
  options.print.eject = reader.choice("EndOfJob") != "Stay" || options.print.cut_sheets;
  options.left_margin = reader.number("LeftMargin").value_or(0);
}

}  // namespace centronics
