#include "filters/options/forms.h"

#include <cups/cups.h>
#include <fmt/format.h>

#include <array>
#include <cctype>
#include <cmath>
#include <string>

#include "filters/options/values.h"

namespace centronics {
namespace {

constexpr double points_an_inch = 72;
/// In inches: the widths of stock that has sprocket strips, and the width of each strip.
constexpr double narrow_fanfold = 9.5;
constexpr double wide_fanfold = 14.875;
constexpr double sprocket_strip = 0.5;
/// In inches. This envelope is as wide as narrow fanfold.
constexpr Form envelope_10{9.5, 4.125};
/// In inches, of both sides together: more than rounding to whole points makes.
constexpr double same_form_tolerance = 0.02;

constexpr std::array forms{
    NamedForm{"Thermal", "Thermal 110 mm x 11 in", {thermal_paper_width, 11}},
    NamedForm{"Letter", "US Letter", {8.5, 11}},
    NamedForm{"Legal", "US Legal", {8.5, 14}},
    NamedForm{"A4", "A4", {595.0 / 72, 842.0 / 72}},
    NamedForm{"FanFoldUS", "Fanfold 14.875 x 11 in", {14.875, 11}},
    NamedForm{"9.5x11", "Fanfold 9.5 x 11 in", {9.5, 11}},
    NamedForm{"FanFoldGerman", "Fanfold 8.5 x 12 in", {8.5, 12}},
    NamedForm{"9.5x12", "Fanfold 9.5 x 12 in", {9.5, 12}},
    NamedForm{"8.5x5.5", "Half-size 8.5 x 5.5 in", {8.5, 5.5}},
    NamedForm{"9.5x5.5", "Half-size 9.5 x 5.5 in", {9.5, 5.5}},
    NamedForm{"3.5x1", "Label 3.5 x 1 in", {3.5, 1}},
    NamedForm{"4x1.5", "Label 4 x 1.5 in", {4, 1.5}},
};

/// `WxH` and a unit. Without a unit the numbers are points after `Custom.`, as in CUPS, and otherwise inches.
std::optional<Form> read_dimensions(std::string_view name) {
  constexpr std::string_view prefix = "Custom.";
  const bool custom = same_word(name.substr(0, prefix.size()), prefix);
  if (custom) name.remove_prefix(prefix.size());
  const std::size_t cross = name.find('x');
  if (cross == std::string_view::npos) return std::nullopt;
  const std::size_t digits_end = name.find_last_of("0123456789.") + 1;
  if (digits_end <= cross) return std::nullopt;
  const std::string unit(digits_end < name.size() ? name.substr(digits_end) : custom ? "pt" : "in");
  const auto width = read_length(std::string(name.substr(0, cross)) + unit);
  const auto length = read_length(std::string(name.substr(cross + 1, digits_end - cross - 1)) + unit);
  if (!width || !length) return std::nullopt;
  return Form{*width, *length};
}

/// `wWhH`, as PPDs name a size in points.
std::optional<Form> read_points(std::string_view name) {
  const std::size_t middle = name.find('h');
  if (!name.starts_with('w') || middle == std::string_view::npos) return std::nullopt;
  const auto width = read_number(name.substr(1, middle - 1));
  const auto length = read_number(name.substr(middle + 1));
  if (!width || !length) return std::nullopt;
  return Form{*width / points_an_inch, *length / points_an_inch};
}

/// libcups compares names exactly, and knows envelopes only as Env10, EnvDL and so on.
std::optional<Form> find_standard(std::string_view name) {
  if (name.empty()) return std::nullopt;
  const std::string lower =
      same_word(name, "Com10") || same_word(name, "Comm10") ? "env10" : lower_case(name);
  std::string upper = lower;
  for (char& c : upper) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  const std::string capital = upper.front() + lower.substr(1);
  for (const std::string& text : {std::string(name), lower, capital, upper, "Env" + capital, "Env" + upper}) {
    const pwg_media_t* media = pwgMediaForPWG(text.c_str());
    if (media == nullptr) media = pwgMediaForLegacy(text.c_str());
    if (media == nullptr) media = pwgMediaForPPD(text.c_str());
    constexpr double pwg_units_an_inch = 2540;
    if (media != nullptr) return Form{media->width / pwg_units_an_inch, media->length / pwg_units_an_inch};
  }
  return std::nullopt;
}

}  // namespace

std::vector<NamedForm> forms_for(const Model& model) {
  std::vector<NamedForm> offered(forms.begin() + (model.language == Language::sprinter ? 0 : 1), forms.end());
  std::erase_if(offered, [&](const NamedForm& named) { return !takes(model.fanfold, named.form); });
  return offered;
}

std::optional<Form> find_form(std::string_view name) {
  // Clients add a word for a variant of a size: Letter.Borderless, 3.5x1.Fullbleed.
  for (const std::string_view variant : {".borderless", ".fullbleed", ".fb", ".transverse"}) {
    if (lower_case(name).ends_with(variant)) name.remove_suffix(variant.size());
  }
  for (const NamedForm& named : forms) {
    if (same_word(named.keyword, name)) return named.form;
  }
  if (const auto form = read_dimensions(name)) return form;
  if (const auto form = read_points(name)) return form;
  return find_standard(name);
}

std::string keyword_of(const Model& model, const Form& size) {
  for (const NamedForm& named : forms_for(model)) {
    if (std::abs(named.form.width - size.width) + std::abs(named.form.length - size.length) <
        same_form_tolerance)
      return std::string(named.keyword);
  }
  return fmt::format("Custom.{:.3f}x{:.3f}", size.width * points_an_inch, size.length * points_an_inch);
}

double strip_width(const Form& form) {
  const auto is = [](double inches, double wanted) { return std::abs(inches - wanted) < size_tolerance; };
  const bool number_10_envelope = is(form.width, envelope_10.width) && is(form.length, envelope_10.length);
  return (is(form.width, narrow_fanfold) || is(form.width, wide_fanfold)) && !number_10_envelope
             ? sprocket_strip
             : 0;
}

double feed_length(const Form& form) {
  constexpr double a4 = 297 / 25.4;
  // The nearest whole number of lines at 6 lpi.
  constexpr double a4_fed = 70.0 / 6;
  if (std::abs(form.length - a4) < size_tolerance) return a4_fed;
  for (const double lines_per_inch : {6.0, 8.0}) {
    const double whole = std::round(form.length * lines_per_inch) / lines_per_inch;
    if (std::abs(whole - form.length) < size_tolerance) return whole;
  }
  return form.length;
}

bool takes(const PaperPath& path, const Form& form) {
  return form.width > path.min_width - size_tolerance && form.width < path.max_width + size_tolerance &&
         form.length > path.min_length - size_tolerance && form.length < path.max_length + size_tolerance;
}

}  // namespace centronics
