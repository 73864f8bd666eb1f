#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "encoder/model.h"

namespace centronics {

/// A size of paper. Inches.
struct Form {
  double width = 0;
  double length = 0;

  [[nodiscard]] bool is_wide() const { return width > length; }
  [[nodiscard]] Form turned(int quarters) const { return quarters % 2 == 0 ? *this : Form{length, width}; }
};

/// In inches, a point and a little over: sizes arrive rounded to points or millimetres.
constexpr double size_tolerance = 0.015;

/// The Sprinter's, in inches.
constexpr double thermal_paper_width = 312.0 / 72;

struct NamedForm {
  std::string_view keyword;
  std::string_view label;
  Form form;
};

/// The sizes that print dialogs offer for a model, its default first.
std::vector<NamedForm> forms_for(const Model& model);

/// Reads a keyword of forms_for(), a size's PWG, PPD or legacy name, or `Custom.WxH` with a unit.
std::optional<Form> find_form(std::string_view name);

/// The keyword of the model's form of that size, or else a custom one.
std::string keyword_of(const Model& model, const Form& size);

/// Of each sprocket strip, on fanfold whose stated width includes them; otherwise 0.
double strip_width(const Form& form);

/// How far the paper moves for one form. Sizes arrive rounded to points or millimetres, and continuous "A4"
/// is 70 lines long, so a length very near a whole number of lines is taken as that.
double feed_length(const Form& form);

bool takes(const PaperPath& path, const Form& form);

}  // namespace centronics
