#include "encoder/ansi/writer.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "encoder/band.h"
#include "encoder/codes.h"

namespace centronics {
namespace {

constexpr int full_graphics_line = 872;

// A second pass costs a 75 ms turn and 0.2 ms for each leading blank (5000 bytes a second, 351 manual, 9.1),
// and saves 1.26 ms for each column crossed at 20 in/s and not at 7.5.
constexpr double least_gap_between_passes = 66;
constexpr double gap_per_leading_blank = 0.16;

}  // namespace

void AnsiWriter::reset() {
  // Prints whatever a broken job left in the buffer; on an empty one it is ignored (351 manual, 10.2).
  put(code::carriage_return);
  invoke_primary_set();
  bytes_ += "\x1b[0m";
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
  if (tabs_) set_tabs(factory_stops(9, 8, 16));
  if (std::exchange(vertical_tabs_changed_, false)) {
    sequence({4}, 'g');
    if (const auto stops = factory_stops(1, 6, 11); !stops.empty()) sequence(stops, 'v');
  }
}

void AnsiWriter::set_line_spacing(Steps spacing) {
  if (spacing == spacing_) return;
  spacing_ = spacing;
  // 353 specification, 3.4.3.3
  sequence({spacing == six_lpi       ? 1
            : spacing == eight_lpi   ? 2
            : spacing == half_line   ? 3
            : spacing == six_lpi * 2 ? 5
                                     : 6},
           'z');
}

void AnsiWriter::set_form_length(int lines) { sequence({lines}, 't'); }

void AnsiWriter::tab_to_line(int line) {
  sequence({4}, 'g');
  sequence({line}, 'v');
  put(code::vertical_tab);
  vertical_tabs_changed_ = true;
}

void AnsiWriter::enter_graphics() {
  if (in_graphics_) return;
  // A graphics feed is half of a 6 lpi line.
  set_line_spacing(six_lpi);
  bytes_ += settings_.both_ways ? "\x1b%1" : "\x1b%0";
  in_graphics_ = true;
}

void AnsiWriter::print_band(std::span<const std::uint8_t> band) {
  enter_graphics();
  if (!settings_.half_columns) {
    // A pass that fills the line has no CR, so only the last may.
    if (settings_.strikes() == 2)
      print_columns(band.first(std::min<std::size_t>(band.size(), full_graphics_line - 1)), false);
    print_columns(band, false);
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
  // With automatic LF on, every CR feeds, so a band gets one pass.
  auto passes = inked_stretches(
      band, settings_.auto_line_feed ? full_graphics_line : least_gap_between_passes, gap_per_leading_blank);
  if (passes.empty()) return;
  const bool backwards =
      settings_.both_ways && std::abs(head_ - passes.back().end) < std::abs(head_ - passes.front().begin);
  head_ = backwards ? passes.front().begin : passes.back().end;
  // A pass that fills the line has no CR, so it must be the last.
  if (backwards && passes.back().end < full_graphics_line) std::ranges::reverse(passes);
  for (const ColumnSpan pass : passes) {
    // A column is 5/330 in, so this is as near to half of one as the printer can space (inference A6).
    if (shifted) sequence({2}, 'a');
    const std::size_t start = bytes_.size();
    bytes_.append(pass.end, ' ');
    std::transform(band.begin() + pass.begin, band.begin() + pass.end, &bytes_[start + pass.begin],
                   [](std::uint8_t pins) { return static_cast<char>(' ' + (pins & 0x3F)); });
    // The 872nd column forces a CR of its own (351 manual, 11.5).
    if (pass.end < full_graphics_line) put(code::carriage_return);
  }
}

void AnsiWriter::leave_graphics() {
  if (in_graphics_) invoke_primary_set();
}

void AnsiWriter::end_of_line() {
  constexpr std::size_t block = 3072;
  if (bytes_.size() >= (settings_.page_mode ? block : worth_a_write)) flush();
}

void AnsiWriter::flush() {
  if (bytes_.empty()) return;
  // Should a block outgrow the 4096-byte buffer, the printer just starts early (353 specification, 3.4.3.12).
  if (settings_.page_mode) bytes_ = code::start_of_block + bytes_ + code::end_of_block;
  sink_.write(bytes_);
  bytes_.clear();
}

void AnsiWriter::sequence(const std::vector<int>& numbers, char final) {
  put(code::escape);
  char separator = '[';
  for (const int number : numbers) {
    put(std::exchange(separator, ';'));
    bytes_ += std::to_string(number);
  }
  put(final);
}

void AnsiWriter::invoke_primary_set() {
  put(code::shift_in);
  // In 703 mode only ESC 4 does this (353 specification, 3.4.2.3). Sending both serves either mode.
  if (settings_.model->has_703_mode) bytes_ += {code::escape, '4'};
  in_graphics_ = false;
  shifted_ = false;
}

}  // namespace centronics
