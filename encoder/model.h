#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "encoder/units.h"

namespace centronics {

enum class Language : std::uint8_t { ansi, model_350, model_703, sprinter };

/// The characters that a 703's buffer holds at any pitch, or half as many if the line is elongated.
constexpr int line_capacity_703 = 132;
/// The longest form that a printer can count (353 specification, 3.4.3.4).
constexpr int most_form_lines = 192;
/// In lines: the vertical tabs of a 353 from the factory (its specification, 3.2.1.3), and of a 703 with no
/// format loaded (3.2.4.5).
constexpr int vertical_tab_spacing = 6;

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
  /// It changes pitch anywhere in a line, and not only at the start.
  bool mixed_pitches = false;
  /// It spaces by 1/330 in.
  bool free_spacing = false;
  bool proportional = false;
  Multipass multipass = Multipass::none;
  /// Those at which a manual says that fixed multipass type prints, widest first.
  std::span<const Ticks> multipass_pitches;
  /// Those that rest on another model's manual, and are used only if a job names them.
  std::span<const Ticks> unconfirmed_multipass_pitches;
};

/// A model's serial interface as it leaves the factory. All run at 9600 baud with no parity.
struct SerialInterface {
  /// In bytes; 0 if it has no such interface.
  int buffer = 0;
  int bits = 8;
  /// It sends XON and XOFF, and answers DLE ENQ. Otherwise it has only a busy line.
  bool talks = false;
};

/// How its owner changes its settings.
enum class Controls : std::uint8_t { switches, keypad };

/// What one model can do, a capability to a column. The encoders, the option checks and the PPDs all follow
/// from this.
struct Model {
  std::string_view id;
  std::string_view name;
  /// Another model that differs in nothing that a driver sees.
  std::string_view other_id;
  Language language = Language::ansi;
  /// Zero if it has no graphics.
  DotGrid grid;
  PaperPath fanfold;
  PaperPath cut_sheet;
  Type type;
  SerialInterface serial;
  Controls controls = Controls::switches;
  /// It has the 703's codes as a second language, in which SO elongates a line.
  bool has_703_mode = false;
  /// Fitted, or to be had as an option.
  bool has_vertical_format_unit = false;
  /// It takes a font into a character RAM.
  bool has_loadable_font = false;
  /// A block between STX and ETX is taken without going busy.
  bool has_page_mode = false;
  /// A second pass of graphics can be put half a column to the right.
  bool has_half_columns = false;
  /// On the parallel port it raises BUSY with every strobe, so a host need not watch ACK. The 353 and 703
  /// leave it low for a printable character (3.2.2.1.2.2 and 3.2.3.2), and the Sprinter raises it 25 us late.
  bool busy_for_every_byte = false;
  bool factory_auto_line_feed = false;
  /// It comes with a tab stop every 8 columns and every 6 lines, and not with none.
  bool factory_tab_stops = false;
  /// DC1 selects it, as its SELECT switch does.
  bool selects_on_dc1 = false;
  /// No manual describes it, so this row is what its neighbours in the series share.
  bool is_inferred = false;

  [[nodiscard]] constexpr bool has_graphics() const { return grid.across > 0; }
};

std::span<const Model> all_models();

std::vector<std::string_view> model_ids();

/// Null if there is no such model.
const Model* find_model(std::string_view id);

/// A 350 or a Sprinter whose owner has found another grid of dots than the one assumed (docs/printers.md).
std::shared_ptr<const Model> as_measured(const Model& model, DotGrid grid);

/// The 351.
const Model& default_model();

}  // namespace centronics
