#include "filters/forms.h"

#include <cups/cups.h>
#include <fmt/core.h>

#include <array>
#include <cmath>
#include <string>

#include "filters/option_values.h"

namespace centronics {
namespace {

/// A point, and a little over.
constexpr double slack = 0.015;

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
  const bool custom = same_word(name.substr(0, 7), "Custom.");
  if (custom) name.remove_prefix(7);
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

}  // namespace

std::vector<NamedForm> forms_for(const Model& model) {
  std::vector<NamedForm> offered(forms.begin() + (model.language == Language::sprinter ? 0 : 1), forms.end());
  std::erase_if(offered, [&](const NamedForm& named) { return !takes(model.fanfold, named.form); });
  return offered;
}

std::optional<Form> find_form(std::string_view name) {
  for (const NamedForm& named : forms) {
    if (same_word(named.keyword, name)) return named.form;
  }
  if (const auto form = read_dimensions(name)) return form;
  const std::string text(name);
  const pwg_media_t* media = pwgMediaForPWG(text.c_str());
  if (media == nullptr) media = pwgMediaForLegacy(text.c_str());
  if (media == nullptr) media = pwgMediaForPPD(text.c_str());
  if (media == nullptr) return std::nullopt;
  constexpr double pwg_units = 2540;
  return Form{media->width / pwg_units, media->length / pwg_units};
}

std::string keyword_of(const Model& model, const Form& size) {
  for (const NamedForm& named : forms_for(model)) {
    if (std::abs(named.form.width - size.width) + std::abs(named.form.length - size.length) < 0.02)
      return std::string(named.keyword);
  }
  return fmt::format("Custom.{:.3f}x{:.3f}", size.width * 72, size.length * 72);
}

double first_column(const Form& form) {
  return std::abs(form.width - 9.5) < slack || std::abs(form.width - 14.875) < slack ? 0.5 : 0;
}

double feed_length(const Form& form) {
  constexpr double a4 = 297 / 25.4;
  if (std::abs(form.length - a4) < slack) return 70.0 / 6;
  for (const double lines_per_inch : {6.0, 8.0}) {
    const double whole = std::round(form.length * lines_per_inch) / lines_per_inch;
    if (std::abs(whole - form.length) < slack) return whole;
  }
  return form.length;
}

bool takes(const PaperPath& path, const Form& form) {
  return form.width > path.min_width - slack && form.width < path.max_width + slack &&
         form.length > path.min_length - slack && form.length < path.max_length + slack;
}

}  // namespace centronics
