#include "encoder/ansi/writer.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "encoder/band.h"
#include "encoder/codes.h"

namespace centronics {
namespace {

using ansi::Command;
using ansi::full_graphics_line;

// A second pass costs a 75 ms turn and 0.2 ms for each leading blank (5000 bytes a second, 351 manual, 9.1),
// and saves 1.26 ms for each column crossed at 20 in/s and not at 7.5.
constexpr double least_gap_between_passes = 66;
constexpr double gap_per_leading_blank = 0.16;

/// A 353's tab stops from the factory (353 specification, 3.2.1.3).
constexpr int factory_tab_columns = 8;
constexpr int factory_vertical_tabs = 11;

/// In page mode a block ends with the line that reaches this, which leaves it 1 KB of the 353's buffer.
constexpr std::size_t block_bytes = 3072;

}  // namespace

void AnsiWriter::reset() {
  // Ahead of any block of page mode, which a deselected printer would not take.
  if (settings_.select_first) sink_.write({&code::select, 1});
  // Prints whatever a broken job left in the buffer; on an empty one it is ignored (351 manual, 10.2).
  put(code::carriage_return);
  invoke_primary_set();
  put(ansi::underline_off);
  set_country(Country::usa);
  set_pitch(ten_cpi);
  set_line_spacing(six_lpi);
  if (settings_.font) load_font(*settings_.font);
}

void AnsiWriter::restore() {
  if (in_graphics_ || shifted_) invoke_primary_set();
  set_country(Country::usa);
  set_pitch(ten_cpi);
  set_line_spacing(six_lpi);
  // No command reads the owner's tab stops, so the factory's go back: none on a 351 (353
  // specification, 3.2.1.3).
  const auto factory_stops = [&](int first, int step, int count) {
    std::vector<int> stops(settings_.model->factory_tab_stops ? count : 0);
    for (int& stop : stops) stop = std::exchange(first, first + step);
    return stops;
  };
  if (tabs_) set_tabs(factory_stops(1 + factory_tab_columns, factory_tab_columns, ansi::most_tab_stops));
  if (std::exchange(vertical_tabs_changed_, false)) {
    put(ansi::sequence({ansi::all_vertical_tabs}, Command::clear_tabs));
    if (const auto stops = factory_stops(1, vertical_tab_spacing, factory_vertical_tabs); !stops.empty())
      put(ansi::sequence(stops, Command::set_vertical_tabs));
  }
}

void AnsiWriter::set_line_spacing(Steps spacing) {
  if (std::exchange(spacing_, spacing) != spacing) put(ansi::select_spacing(spacing));
}

void AnsiWriter::set_form_length(int lines) { put(ansi::sequence({lines}, Command::form_length)); }

void AnsiWriter::tab_to_line(int line) {
  put(ansi::sequence({ansi::all_vertical_tabs}, Command::clear_tabs));
  put(ansi::sequence({line}, Command::set_vertical_tabs));
  put(code::vertical_tab);
  vertical_tabs_changed_ = true;
}

void AnsiWriter::print_dots_both_ways(bool both_ways) {
  if (std::exchange(dots_both_ways_, both_ways) != both_ways) leave_graphics();
}

void AnsiWriter::enter_graphics() {
  if (in_graphics_) return;
  // A graphics feed is half of a 6 lpi line.
  set_line_spacing(six_lpi);
  put(dots_both_ways_ ? ansi::graphics_both_ways : ansi::graphics_one_way);
  in_graphics_ = true;
}

void AnsiWriter::print_band(std::span<const std::uint8_t> band) {
  enter_graphics();
  if (!settings_.half_columns) {
    for (int strike = 0; strike < settings_.strikes(); ++strike) print_columns(band, false);
    return;
  }
  for (const bool shifted : {true, false}) {
    std::vector<std::uint8_t> columns;
    for (std::size_t x = shifted ? 1 : 0; x < band.size(); x += 2) columns.push_back(band[x]);
    // Shifted, the last column would lie past the end of the line.
    if (shifted) columns.resize(std::min<std::size_t>(columns.size(), settings_.columns() / 2 - 1));
    print_columns(columns, shifted);
  }
}

void AnsiWriter::print_columns(std::span<const std::uint8_t> band, bool shifted) {
  // With automatic LF on every CR feeds, and a head that does not skip blanks gains nothing by more passes.
  const bool one_pass = settings_.auto_line_feed || !settings_.skips_blanks;
  auto passes =
      inked_stretches(band, one_pass ? full_graphics_line : least_gap_between_passes, gap_per_leading_blank);
  if (passes.empty()) return;
  const bool backwards =
      dots_both_ways_ && std::abs(head_ - passes.back().end) < std::abs(head_ - passes.front().begin);
  head_ = backwards ? passes.front().begin : passes.back().end;
  if (backwards) std::ranges::reverse(passes);
  for (const ColumnSpan pass : passes) {
    // This takes it that fine spacing acts inside graphics (inference A6).
    if (shifted) put(ansi::sequence({ansi::fine_spaces_a_half_column}, Command::fine_space));
    const std::size_t start = bytes_.size();
    bytes_.append(pass.end, ansi::blank_column);
    std::transform(
        band.begin() + pass.begin, band.begin() + pass.end, &bytes_[start + pass.begin],
        [&](std::uint8_t pins) { return ansi::graphics_column(pins, settings_.bottom_pin_first); });
    // If the 872nd column has forced a CR already, this one is ignored (351 manual, 10.2).
    put(code::carriage_return);
  }
}

void AnsiWriter::leave_graphics() {
  if (in_graphics_) invoke_primary_set();
}

void AnsiWriter::end_of_line() {
  if (bytes_.size() >= (settings_.page_mode ? block_bytes : worth_a_write)) flush();
}

void AnsiWriter::flush() {
  if (bytes_.empty()) return;
  // Should a block outgrow the 4096-byte buffer, the printer just starts early (353 specification, 3.4.3.12).
  if (settings_.page_mode) bytes_ = code::start_of_block + bytes_ + code::end_of_block;
  sink_.write(bytes_);
  bytes_.clear();
}

void AnsiWriter::invoke_primary_set() {
  put(ansi::invoke_primary_set(settings_.model->has_703_mode));
  in_graphics_ = false;
  shifted_ = false;
}

}  // namespace centronics
