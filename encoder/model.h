#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "encoder/units.h"

namespace centronics {

enum class Language : std::uint8_t { ansi };

/// One way of holding paper. Inches.
struct PaperPath {
  double min_width = 0;
  double max_width = 0;
  double min_length = 0;
  double max_length = 0;
  /// How many dot columns the head reaches.
  int columns = 0;
  /// How far down a sheet the printer puts its first line.
  double first_line = 0;

  [[nodiscard]] constexpr bool exists() const { return max_width > 0; }
};

/// What one model can do. The encoders, the option checks and the PPDs all follow from this.
struct Model {
  std::string_view id;
  std::string_view name;
  Language language = Language::ansi;
  DotGrid grid;
  PaperPath fanfold;
  PaperPath cut_sheet;
  /// It can be set to the 703's codes, in which SI does not leave graphics.
  bool has_703_mode = false;
  bool factory_auto_line_feed = false;
};

std::span<const Model> all_models();

/// Null if there is no such model.
const Model* find_model(std::string_view id);

/// The 351.
const Model& default_model();

}  // namespace centronics
