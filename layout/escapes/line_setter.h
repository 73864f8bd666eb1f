#pragma once

#include <map>

#include "layout/characters/loss_counter.h"
#include "layout/text/format.h"
#include "layout/text/typesetter.h"

namespace centronics::escapes {

enum class Script : std::uint8_t { none, raised, lowered };

/// A character as the other printer would strike it.
struct Mark {
  char32_t character = U' ';
  Ticks pitch = ten_cpi;
  Style style;
  Script script = Script::none;
};

/// A line in our printer's type, by each cell's place.
struct Line {
  struct Placed {
    Cell cell;
    Ticks pitch;
    Script script = Script::none;
  };

  std::map<Ticks, Placed> cells;
  SetMask sets = all_sets;

  /// Whether it has such characters beside others. A whole line of them is only small print.
  [[nodiscard]] bool has(Script script) const;
};

/// Puts characters into lines at the nearest pitch that the printer has. Where that is not the pitch that was
/// asked for, places across the line are scaled with it, so that columns stay columns.
class LineSetter {
 public:
  /// The arguments must outlive it.
  LineSetter(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
             LossCounter& losses);

  /// False, with nothing added, if it lies past the edge of the form.
  bool add(const Mark& mark, Ticks x, Line& line);
  /// The head is at the margin again.
  void carriage_return() { asked_end_ = printed_end_ = {}; }

  /// Adds those of a line's cells that have this script to the page, or all of them.
  void set(const Line& line, std::optional<Script> only, Steps y, Steps height, Page& page);

 private:
  const TextFormat& format_for(Ticks asked);
  [[nodiscard]] Ticks printed_place(Ticks x, Ticks asked, const TextFormat& format) const;
  std::vector<Cell> spell(const Mark& mark, Ticks pitch, SetMask& sets);
  void strike(Ticks x, const Line::Placed& placed, Line& line);
  Line in_one_pass(const Line& line);

  const PrintSettings& settings_;
  const TextPaper& paper_;
  LossCounter& losses_;
  GlyphDrawer drawer_;
  Speller speller_;
  Typesetter typesetter_;
  std::map<Ticks, TextFormat> formats_;
  /// Where the last character ended, on the other printer and on ours.
  Ticks asked_end_;
  Ticks printed_end_;
};

}  // namespace centronics::escapes
