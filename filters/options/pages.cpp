#include "filters/options/pages.h"

#include <cmath>
#include <limits>

namespace centronics {
namespace {

using Kind = OtherValues::Kind;

/// One that print dialogs have a control of their own for.
OptionSpec standard(const char* keyword, const char* label, const char* initial,
                    std::initializer_list<const char*> choices, Inputs inputs) {
  return {keyword, label, "", initial, plain_choices(choices), {}, inputs, Storage::scheduler};
}

OptionSpec standard(const char* keyword, const char* label, const char* initial, const OtherValues& values,
                    Inputs inputs) {
  return {keyword, label, "", initial, {}, values, inputs, Storage::scheduler};
}

OptionSpec standard_flag(const char* keyword, const char* label, const char* initial, Inputs inputs) {
  return standard(keyword, label, initial, {"False", "True"}, inputs);
}

void add_selection_options(std::vector<OptionSpec>& options) {
  options.insert(
      options.end(),
      {standard("copies", "Copies", "1", OtherValues{Kind::whole_number, 1, most_copies}, all_inputs),
       standard_flag("Collate", "Keep Each Copy's Pages Together", "", converted_inputs),
       standard("multiple-document-handling", "Collate, as IPP Names It", "",
                {"separate-documents-uncollated-copies", "separate-documents-collated-copies"},
                converted_inputs),
       standard("page-ranges", "Pages", "", OtherValues{.placeholder = "1,3-5,9-"}, converted_inputs),
       standard("page-set", "Odd or Even Pages", "all", {"all", "odd", "even"}, converted_inputs),
       standard("outputorder", "Order of Pages", "normal", {"normal", "reverse"}, converted_inputs)
           .also_named("output-order"),
       standard("page-delivery", "Order of Pages, as IPP Names It", "",
                {"same-order-face-up", "reverse-order-face-up"}, converted_inputs)});
}

void add_picture_option(const char* keyword, const char* label, std::initializer_list<const char*> choices,
                        double most, std::vector<OptionSpec>& options) {
  options.push_back({keyword, label, graphics_group, *choices.begin(), plain_choices(choices),
                     OtherValues{Kind::number, 1, most}, picture_input, Storage::ppd_or_scheduler});
}

void add_scaling_options(std::vector<OptionSpec>& options) {
  constexpr Inputs scaled = document_input | picture_input;
  options.insert(options.end(),
                 {OptionSpec{"print-scaling",
                             "Scaling",
                             graphics_group,
                             "auto",
                             {{"auto", "Shrink Only If Needed"},
                              {"auto-fit", "Shrink Only If Needed (auto-fit)"},
                              {"fit", "Fit the Page"},
                              {"fill", "Fill the Page, and Crop"},
                              {"none", "True Size, and Crop"}}}
                      .for_inputs(scaled),
                  standard_flag("fit-to-page", "As print-scaling=fit", "False", scaled).also_named("fitplot"),
                  standard_flag("fill", "As print-scaling=fill", "False", scaled),
                  standard_flag("crop-to-fit", "As print-scaling=none", "False", scaled),
                  standard("position", "Place on the Form", "",
                           {"center", "top", "bottom", "left", "right", "top-left", "top-right",
                            "bottom-left", "bottom-right"},
                           document_input),
                  standard_flag("pdfAutoRotate", "Turn Pages That Are Too Wide", "True", document_input),
                  standard_flag("mirror", "Mirror Image", "False", document_input),
                  standard("page-border", "Frame Round Each Page", "none",
                           {"none", "single", "single-thick", "double", "double-thick"}, document_input)});
  add_picture_option("ppi", "Pixels per Inch of Pictures", {"Auto", "72", "100", "150", "200", "300", "600"},
                     9600, options);
  add_picture_option("scaling", "Pictures, in Percent of the Page", {"Auto", "25", "50", "75", "100"}, 800,
                     options);
  add_picture_option("natural-scaling", "Pictures, in Percent of Their Size", {"100", "50", "150", "200"},
                     800, options);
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
  const std::string set = reader.choice("page-set");
  const auto handling = reader.text("multiple-document-handling");
  return {.copies = reader.whole_number("copies").value_or(1),
          .collate = reader.flag("Collate", handling && *handling != "separate-documents-uncollated-copies"),
          .reverse = reader.in_job("outputorder")
                         ? reader.choice("outputorder") == "reverse"
                         : reader.text("page-delivery").value_or("").starts_with("reverse-order"),
          .ranges = read_ranges(reader),
          .odd = set != "even",
          .even = set != "odd"};
}

/// print-scaling goes over its older names, unless only the queue gives it.
Scaling read_scaling(const OptionReader& reader) {
  const std::string word = reader.choice("print-scaling");
  const Scaling named = word == "fit"    ? Scaling::fit
                        : word == "fill" ? Scaling::fill
                        : word == "none" ? Scaling::none
                                         : Scaling::automatic;
  if (named != Scaling::automatic && reader.in_job("print-scaling")) return named;
  if (reader.flag("fill")) return Scaling::fill;
  if (reader.flag("crop-to-fit")) return Scaling::none;
  return reader.flag("fit-to-page") ? Scaling::fit : named;
}

int read_turns(const OptionReader& reader) {
  // RFC 8011, 5.2.10. Clients say "none" with 7 or with 0.
  const std::string number = reader.text("orientation-requested") == "0"
                                 ? ""  //
                                 : reader.choice("orientation-requested");
  if (number == "5") return 3;
  if (number == "6") return 2;
  return number == "4" || reader.flag("landscape") ? 1 : 0;
}

NumberUp read_number_up(const OptionReader& reader) {
  const std::string order = reader.choice("number-up-layout");
  const auto has = [&](const char* part) { return order.starts_with(part) || order.ends_with(part); };
  return {.count = std::stoi(reader.choice("number-up")),
          .down_first = order.starts_with('t') || order.starts_with('b'),
          .from_right = has("rl"),
          .from_bottom = has("bt")};
}

std::optional<Position> read_position(const OptionReader& reader) {
  const std::string word = reader.choice("position");
  if (word.empty()) return std::nullopt;
  return Position{word.ends_with("left")    ? 0
                  : word.ends_with("right") ? 1
                                            : 0.5,
                  word.starts_with("top")      ? 0
                  : word.starts_with("bottom") ? 1
                                               : 0.5};
}

}  // namespace

void add_page_options(const Model& model, std::vector<OptionSpec>& options) {
  add_selection_options(options);
  // Type cannot be turned, so without graphics a document stays upright.
  const Inputs turned = text_input | (model.has_graphics() ? document_input | picture_input : 0);
  constexpr Inputs combined = text_input | document_input | picture_input;
  options.insert(
      options.end(),
      {standard_flag("landscape", "Landscape", "False", turned),
       standard("orientation-requested", "Orientation, as IPP Numbers It", "", {"3", "4", "5", "6", "7"},
                turned),
       standard("number-up", "Pages on Each Form", "1",
                {"1", "2", "3", "4", "6", "8", "9", "10", "12", "15", "16"}, combined),
       standard("number-up-layout", "Their Order", "lrtb",
                {"lrtb", "lrbt", "rltb", "rlbt", "tblr", "tbrl", "btlr", "btrl"}, combined),
       standard("booklet", "Pages in the Order of a Booklet", "False", {"False", "True", "shuffle-only"},
                document_input),
       standard("booklet-signature", "Pages in Each Gathering of It", "",
                OtherValues{Kind::whole_number, -1, 9999}, document_input),
       standard("page-label", "Label on Each Page", "", OtherValues{.placeholder = "TEXT"}, document_input)});
  if (model.has_graphics()) add_scaling_options(options);
}

void read_page_options(const OptionReader& reader, JobOptions& options) {
  options.selection = read_selection(reader);
  const std::string border = reader.choice("page-border");
  const bool shuffled = same_word(reader.text("booklet").value_or(""), "shuffle-only");
  const bool folded = !shuffled && reader.flag("booklet");
  options.arrangement = {
      .scaling = read_scaling(reader),
      .quarter_turns = read_turns(reader),
      .may_turn = reader.flag("pdfAutoRotate") &&
                  !(reader.choice("WidePages") == "Upright" && reader.choice("PdfText") == "Graphics"),
      .position = read_position(reader),
      .number_up = read_number_up(reader),
      .booklet = shuffled || folded,
      .signature = reader.whole_number("booklet-signature").value_or(0),
      .mirror = reader.flag("mirror"),
      .border_lines = border.starts_with("double")   ? 2
                      : border.starts_with("single") ? 1
                                                     : 0,
      .thick_border = border.ends_with("thick"),
      .label = reader.text("page-label").value_or("")};
  if (folded) options.arrangement.number_up.count = 2;
  options.image.pixels_per_inch = reader.number("ppi");
  options.image.percent_of_page = reader.number("scaling");
  options.image.percent_of_size = reader.number("natural-scaling").value_or(100);
}

}  // namespace centronics
