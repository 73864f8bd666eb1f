// The part of AnsiWriter that prints the printer's own type.

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "encoder/ansi/writer.h"
#include "encoder/codes.h"

namespace centronics {
namespace {

constexpr int most_tab_stops = 16;

/// What follows `ESC )` (351 manual, 10.3 and B.3; 353 specification, 3.4.3.14).
std::string_view designator(Face face, bool expanded, bool both_ways) {
  switch (face) {
    case Face::multipass: return both_ways ? "1" : "2";
    case Face::proportional: return expanded ? "4" : "3";
    case Face::proportional_multipass: return expanded ? (both_ways ? "7" : "8") : (both_ways ? "5" : "6");
    case Face::downloaded: return " @";
    case Face::standard: break;
  }
  return {};
}

/// Counted from 1, as the printer does.
std::vector<int> tab_stops(const TextGrid& grid) {
  constexpr int last_column = 218;
  std::vector<int> stops;
  for (int column = grid.left_column > 0 ? grid.left_column : grid.tab_width;
       stops.size() < most_tab_stops && column < last_column; column += grid.tab_width) {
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
    if (grid && run.x - from > run.pitch * 2) {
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
  constexpr Ticks fine_space{20};
  for (int left = free_spacing ? (run.x - from) / fine_space : 0; left > 0; left -= 255) {
    sequence({std::min(left, 255)}, 'a');
    from += fine_space * std::min(left, 255);
  }
  return from;
}

void AnsiWriter::set_pitch(Ticks pitch) {
  if (std::exchange(pitch_, pitch) == pitch) return;
  // In the order of their parameters, from 1 (353 specification, 3.4.3.2).
  constexpr std::array widths{660, 550, 500, 400, 1320, 1100, 1000, 800, 440, 880};
  const auto* found = std::ranges::find(widths, pitch.count);
  if (found == widths.end()) throw std::logic_error("The printer has no such pitch.");
  sequence({static_cast<int>(found - widths.begin()) + 1}, 'w');
}

void AnsiWriter::set_country(Country country) {
  if (std::exchange(country_, country) != country) bytes_ += {code::escape, '(', static_cast<char>(country)};
}

void AnsiWriter::set_face(Face face, Ticks pitch) {
  const std::string_view wanted = designator(face, is_expanded(pitch), settings_.both_ways);
  if (wanted.empty()) {
    if (shifted_) invoke_primary_set();
    return;
  }
  if (shifted_ && wanted == designated_) return;
  if (std::exchange(designated_, wanted) != wanted) bytes_.append("\x1b)").append(wanted);
  // In 703 mode SO would elongate the line (353 specification, 3.4.2.1).
  if (settings_.model->has_703_mode && !settings_.ansi_mode) {
    bytes_ += {code::escape, '3'};
  } else {
    put(code::shift_out);
  }
  shifted_ = true;
}

void AnsiWriter::set_underline(bool on) {
  if (std::exchange(underlined_, on) != on) bytes_ += on ? "\x1b[4m" : "\x1b[0m";
}

void AnsiWriter::set_tabs(const std::vector<int>& columns) {
  if (tabs_ == columns) return;
  sequence({3}, 'g');
  if (!columns.empty()) sequence(columns, 'u');
  tabs_ = columns;
}

/// 353 specification, 3.4.3.13. The order of a column's two halves is inference A9.
void AnsiWriter::load_font(const DotFont& font) {
  sequence({static_cast<int>(font.size())}, 'x');
  for (const DotGlyph& glyph : font) {
    unsigned before = 0;
    for (const std::uint8_t column : glyph) {
      // The head cannot fire a pin in two columns running (351 manual, 11.3).
      before = column & ~before;
      bytes_ += {static_cast<char>(0x20 | (before & 0x0F)), static_cast<char>(0x20 | before >> 4)};
    }
  }
}

}  // namespace centronics
