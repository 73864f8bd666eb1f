#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

/// Printers in software, written from the manuals. Shares no code with the driver, so that it can catch the
/// driver's mistakes.
namespace centronics::emulator {

/// Names of open points, such as "A13".
using OpenPointNames = std::set<std::string, std::less<>>;

/// The printer on the desk: its model, its switches and its paper.
struct Setup {
  std::string model = "351";
  /// Unset means the factory setting.
  std::optional<bool> auto_line_feed;
  /// A 353 set to ANSI, not to the factory's 703 mode.
  bool ansi_mode = false;
  bool cut_sheets = false;
  /// How a 703 was built (10, 12 or 15 characters an inch) and switched (6 or 8 lines an inch).
  bool lower_case_rom = false;
  double fitted_pitch = 10;
  int switched_lines_per_inch = 6;
  /// A Sprinter switched from roll paper to counting pages.
  bool auto_fanfold = false;
  /// A 350's controller has RAM for fonts.
  bool character_generator = true;
  /// The open points that are read the other way.
  OpenPointNames other_readings;
  /// In inches. Unset, a cut sheet is as long as the first form length that the bytes set.
  std::optional<double> sheet_length;
  /// What the owner of a 350 or a Sprinter has measured.
  std::optional<double> columns_an_inch;
  std::optional<double> rows_an_inch;
  int stopping_rows = 0;
};

/// One strike of one pin. Inches from the first column, and from where the top pin stood at the start.
struct Dot {
  double x = 0;
  double y = 0;

  bool operator==(const Dot&) const = default;
};

/// The dots of a character from a font that the job loaded.
struct Matrix {
  /// The pins of each column, bit 0 on top.
  using Columns = std::array<std::uint16_t, 16>;

  Columns columns{};
  /// Inches.
  double column_spacing = 0;
  double row_spacing = 0;

  std::partial_ordering operator<=>(const Matrix&) const = default;
};

/// One character in the printer's own type. Inches, as for Dot; `y` is the top pin.
struct Glyph {
  double x = 0;
  double y = 0;
  double width = 0;
  char32_t character = U' ';
  bool underlined = false;
  bool multipass = false;
  /// Unset for type that is built in, whose shapes the manuals do not show.
  std::optional<Matrix> matrix;

  bool operator==(const Glyph&) const = default;
};

/// A rule of the manuals that the bytes broke.
struct BrokenRule {
  std::string rule;
  /// Where in the stream it was first broken, and how often in all.
  std::size_t offset = 0;
  std::size_t count = 0;

  bool operator==(const BrokenRule&) const = default;
};

/// What the bytes left behind. Cut sheets follow one another as fanfold forms do.
struct Paper {
  std::vector<Dot> dots;
  std::vector<Glyph> glyphs;
  std::vector<BrokenRule> broken_rules;
  /// The open points (such as "A3") that the bytes met, whether or not they change the result.
  std::set<std::string> inferences;
  /// Net paper movement in inches.
  double fed = 0;
  /// The first form length that the bytes set, in inches.
  std::optional<double> form_length;
  /// Where the paper stood, in inches, each time that the printer waited for a cut sheet.
  std::vector<double> sheets_awaited;
  /// Modelled print time.
  double seconds = 0;
  int passes = 0;

  bool operator==(const Paper&) const = default;
};

/// One command, or one stretch of text or graphics, in words.
struct Command {
  std::size_t offset = 0;
  /// As the manuals write it, such as "ESC [ 66 t".
  std::string code;
  std::string meaning;
};

class Printer {
 public:
  virtual ~Printer() = default;
  /// Takes the next bytes, which may end anywhere, even inside a sequence.
  virtual void receive(std::string_view bytes) = 0;
  /// Takes a whole printer-ready file as the backend would send it, with a pause for each pause mark.
  virtual void receive_file(std::string_view bytes) { receive(bytes); }
  /// The host stops sending for a while. That ends a Sprinter's block of graphics, and nothing else.
  virtual void pause() {}
  /// Reports whatever a job must not leave behind: an unprinted line, graphics mode, half a sequence.
  virtual void end_job() = 0;
  [[nodiscard]] virtual const Paper& paper() const = 0;
  /// Hands over the paper so far without copying it. The printer goes on with none.
  [[nodiscard]] virtual Paper take_paper() && = 0;
};

/// Throws std::invalid_argument for an unknown model, or a setup that the model cannot have.
std::unique_ptr<Printer> make_printer(const Setup& setup);

/// Runs one printer-ready file on a printer fresh from power-up.
Paper print(const Setup& setup, std::string_view bytes);

/// Lists the commands in a printer-ready file.
std::vector<Command> explain(const Setup& setup, std::string_view bytes);

}  // namespace centronics::emulator
