#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "encoder/units.h"

namespace centronics {

enum class Language : std::uint8_t { ansi, model_350, model_703, sprinter };

/// One way of holding paper. Inches.
struct PaperPath {
  double min_width = 0;
  double max_width = 0;
  double min_length = 0;
  double max_length = 0;
  /// How far the head prints from its first column.
  double reach = 0;
  /// How far down a sheet the printer puts its first line.
  double first_line = 0;

  [[nodiscard]] constexpr bool exists() const { return max_width > 0; }
};

struct LineSpacing {
  double lines_per_inch = 6;
  /// The same for a Page. On the Sprinter, which has no steps, it only counts lines.
  Steps steps = six_lpi;
};

enum class Multipass : std::uint8_t { none, fixed, proportional };

/// What a model's own type can do.
struct Type {
  /// Widest first.
  std::span<const Ticks> pitches;
  std::span<const LineSpacing> spacings;
  bool national_sets = false;
  /// Its codes are those of Latin-1.
  bool latin_1 = false;
  bool underline = false;
  /// It changes pitch anywhere in a line, spaces by 1/330 in, and has proportional type.
  bool free_spacing = false;
  Multipass multipass = Multipass::none;
};

/// A model's serial interface as it leaves the factory. All run at 9600 baud with no parity.
struct SerialInterface {
  /// In bytes; 0 if it has no such interface.
  int buffer = 0;
  int bits = 8;
  /// It sends XON and XOFF, and answers DLE ENQ. Otherwise it has only a busy line.
  bool talks = false;
};

/// What one model can do. The encoders, the option checks and the PPDs all follow from this.
struct Model {
  std::string_view id;
  std::string_view name;
  Language language = Language::ansi;
  /// Zero if it has no graphics.
  DotGrid grid;
  PaperPath fanfold;
  PaperPath cut_sheet;
  Type type;
  SerialInterface serial;
  /// It has the 353's extras: the 703's codes as a second language, a character RAM and page mode.
  bool has_703_mode = false;
  bool factory_auto_line_feed = false;

  [[nodiscard]] constexpr bool has_graphics() const { return grid.across > 0; }
  [[nodiscard]] constexpr bool has_vertical_format_unit() const {
    return has_703_mode || language == Language::model_703;
  }
};

std::span<const Model> all_models();

/// Null if there is no such model.
const Model* find_model(std::string_view id);

/// The 351.
const Model& default_model();

}  // namespace centronics
