// The part of AnsiWriter that prints the printer's own type.

#include <algorithm>
#include <utility>

#include "encoder/ansi/writer.h"
#include "encoder/codes.h"

namespace centronics {
namespace {

using ansi::Command;

/// The end of a line at the narrowest pitch, 16.5 cpi (351 manual, 9.1).
constexpr int last_column = 218;
/// A gap of up to so many columns is spaced over: a tab would save a byte at most.
constexpr int widest_spaced_gap = 2;

/// The low four pins, as a font is loaded.
char half_column(unsigned pins) { return static_cast<char>(ansi::blank_column | (pins & 0x0F)); }

/// Counted from 1, as the printer does.
std::vector<int> tab_stops(const TextGrid& grid) {
  std::vector<int> stops;
  for (int column = grid.left_column > 0 ? grid.left_column : grid.tab_width;
       stops.size() < ansi::most_tab_stops && column < last_column; column += grid.tab_width) {
    stops.push_back(column + 1);
  }
  return stops;
}

}  // namespace

void AnsiWriter::print_pass(const Pass& pass, const std::optional<TextGrid>& grid) {
  leave_graphics();
  if (pass.country != Country::any) set_country(pass.country);
  Ticks head;
  for (const TextRun* run : pass.runs) {
    if (!is_proportional(run->face)) set_pitch(run->pitch);
    set_face(run->face, run->pitch);
    if (run->x > head) set_underline(false);
    head = move_head(head, *run, grid) + run->width;
    set_underline(run->underlined);
    append_codes(bytes_, *run);
  }
  // Underline would outlive the line (351 manual, 10.4).
  set_underline(false);
  put(code::carriage_return);
}

Ticks AnsiWriter::move_head(Ticks from, const TextRun& run, const std::optional<TextGrid>& grid) {
  if (run.x <= from) return from;
  const bool free_spacing = settings_.model->type.free_spacing;
  if (!is_proportional(run.face)) {
    // Tab stops are columns, so they serve only where the line has one pitch.
    if (grid && run.x - from > run.pitch * widest_spaced_gap) {
      const std::vector<int> stops = tab_stops(*grid);
      for (const int stop : stops) {
        const Ticks at = run.pitch * (stop - 1);
        if (at <= from || at > run.x) continue;
        set_tabs(stops);
        put(code::tab);
        from = at;
      }
    }
    const int spaces = free_spacing ? (run.x - from) / run.pitch : (run.x - from).rounded(run.pitch);
    bytes_.append(spaces, ' ');
    from += run.pitch * spaces;
  }
  for (int left = free_spacing ? (run.x - from) / ansi::fine_space : 0; left > 0;
       left -= ansi::most_fine_spaces) {
    const int count = std::min(left, ansi::most_fine_spaces);
    put(ansi::sequence({count}, Command::fine_space));
    from += ansi::fine_space * count;
  }
  return from;
}

void AnsiWriter::set_pitch(Ticks pitch) {
  if (std::exchange(pitch_, pitch) != pitch) put(ansi::select_pitch(pitch));
}

void AnsiWriter::set_country(Country country) {
  if (std::exchange(country_, country) != country) put(ansi::select_country(country));
}

void AnsiWriter::set_face(Face face, Ticks pitch) {
  const std::string wanted = ansi::designate(face, is_expanded(pitch), settings_.both_ways);
  if (wanted.empty()) {
    if (shifted_) invoke_primary_set();
    return;
  }
  if (shifted_ && wanted == designated_) return;
  if (std::exchange(designated_, wanted) != wanted) put(wanted);
  put(ansi::invoke_alternate_set(settings_.in_703_mode()));
  shifted_ = true;
}

void AnsiWriter::set_underline(bool on) {
  if (std::exchange(underlined_, on) != on) put(on ? ansi::underline_on : ansi::underline_off);
}

void AnsiWriter::set_tabs(const std::vector<int>& columns) {
  if (tabs_ == columns) return;
  put(ansi::sequence({ansi::all_tabs}, Command::clear_tabs));
  if (!columns.empty()) put(ansi::sequence(columns, Command::set_tabs));
  tabs_ = columns;
}

/// 353 specification, 3.4.3.13. The order of a column's two halves is inference A9.
void AnsiWriter::load_font(const DotFont& font) {
  put(ansi::sequence({static_cast<int>(font.size())}, Command::load_font));
  for (const DotGlyph& glyph : font) {
    unsigned before = 0;
    for (const std::uint8_t column : glyph) {
      // The head cannot fire a pin in two columns running (351 manual, 11.3).
      before = column & ~before;
      const int first = settings_.lower_font_pins_first ? 4 : 0;
      bytes_ += {half_column(before >> first), half_column(before >> (4 - first))};
    }
  }
}

}  // namespace centronics
