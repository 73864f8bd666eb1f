#pragma once

#include <cstdint>
#include <optional>

#include "encoder/dot_font.h"
#include "encoder/model.h"

namespace centronics {

/// Draft strikes bold once, and High strikes everything twice.
enum class Quality : std::uint8_t { draft, normal, high };

/// Which of the 350's ways of printing dots a job may use.
enum class GraphicsMode : std::uint8_t { automatic, apa, non_apa };

/// Where in C-RAM a 350 starts to copy a font. With `either`, each shape is loaded for both, under a code
/// that is not its own.
enum class FontAddress : std::uint8_t { zero, data, either };

/// What an encoder must know besides the pages: how the printer is set, and how the job is to run.
struct PrintSettings {
  const Model* model = &default_model();
  /// Keeps `model` alive if it is not one of the table's.
  std::shared_ptr<const Model> measured_model;
  bool cut_sheets = false;
  /// The printer feeds by itself after a CR that prints something.
  bool auto_line_feed = false;
  /// Off: the job starts wherever the paper stands, stops after its last line, and keeps the top of form.
  bool eject = true;
  bool both_ways = false;
  Quality quality = Quality::normal;

  /// On a 350.
  GraphicsMode graphics_mode = GraphicsMode::automatic;
  /// Its controller has RAM for a font. Otherwise characters are sent as pins.
  bool character_generator = true;
  FontAddress font_address = FontAddress::zero;

  /// On a 351: a second pass, half a column to the right, doubles the columns of a page's dots.
  bool half_columns = false;

  /// A 353 that is set to ANSI, and not to the factory's 703 mode.
  bool ansi_mode = false;
  /// On a 353 or a 703: load the form into the vertical format unit, and skip by it.
  bool vertical_format = false;
  /// On a 353: send blocks between STX and ETX.
  bool page_mode = false;
  /// On a 353: what Face::downloaded prints.
  std::optional<DotFont> font;

  /// How a 703 is built and switched.
  bool lower_case = true;
  Ticks fitted_pitch = ten_cpi;
  Steps switched_spacing = six_lpi;

  /// On the Sprinter: the paper has no forms, lines end at the right, and lines a second (0 leaves it alone).
  bool roll = false;
  bool flush_right = false;
  int speed = 0;
  /// It may be slowed for dark pictures, which are otherwise lightened.
  bool slow_for_black = false;
  /// Rows that pass as it stops after a picture.
  int stopping_rows = 0;

  /// The job starts with DC1.
  bool select_first = false;

  /// What the probe may find to be otherwise.
  bool bottom_pin_first = false;
  bool lower_font_pins_first = false;
  bool skips_blanks = true;
  bool can_type_rules = true;

  [[nodiscard]] bool draws_rules() const { return quality == Quality::high || !can_type_rules; }
  [[nodiscard]] const PaperPath& paper_path() const { return cut_sheets ? model->cut_sheet : model->fanfold; }
  [[nodiscard]] bool in_703_mode() const { return model->has_703_mode && !ansi_mode; }
  /// The 350's second strike is half a row lower, which doubles the rows of a page's dots.
  [[nodiscard]] bool half_rows() const { return model->language == Language::model_350 && strikes() == 2; }
  /// The grid of a page's dots.
  [[nodiscard]] DotGrid grid() const {
    return {model->grid.across * (half_columns ? 2 : 1), model->grid.down * (half_rows() ? 2 : 1)};
  }
  [[nodiscard]] int strikes() const { return quality == Quality::high && can_overprint() ? 2 : 1; }
  /// How many of its columns the head reaches.
  [[nodiscard]] int columns() const {
    return static_cast<int>(paper_path().reach * grid().across + rounding_error);
  }
  /// How many of its rows a page of so many inches has.
  [[nodiscard]] int rows(double length) const {
    return static_cast<int>(length * grid().down + row_tolerance);
  }
  /// Whether a line can be struck more than once.
  [[nodiscard]] bool can_overprint() const {
    return !auto_line_feed && model->language != Language::sprinter;
  }
};

}  // namespace centronics
