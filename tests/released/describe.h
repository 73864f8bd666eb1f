#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <string>

#include "backend/device.h"
#include "emulator/emulator.h"

/// The forms in which the results of version 0.1.0 were written down.
namespace released {

/// Every strike, by row, in thousandths of an inch: a dot's place across, or a character's place, width,
/// code, underline and shape.
inline std::string listing_of(const centronics::emulator::Paper& paper) {
  const auto mils = [](double inches) { return std::lround(inches * 1000); };
  std::map<long, std::multiset<long>> dots;
  for (const auto& dot : paper.dots) dots[mils(dot.y)].insert(mils(dot.x));
  std::string listing = fmt::format("fed {}\n", mils(paper.fed));
  for (const auto& [y, row] : dots) listing += fmt::format("dots {}: {}\n", y, fmt::join(row, " "));
  for (const auto& glyph : paper.glyphs) {
    listing +=
        fmt::format("type {}: {} {} U+{:04X} {} {:x}\n", mils(glyph.y), mils(glyph.x), mils(glyph.width),
                    static_cast<unsigned>(glyph.character), glyph.underlined ? "underlined" : "plain",
                    fmt::join(glyph.matrix.value_or(centronics::emulator::Matrix{}).columns, ","));
  }
  return listing;
}

/// In inches: the paper fed, and the left, top, right and bottom of the places that were struck.
inline std::array<double, 5> measures_of(const centronics::emulator::Paper& paper) {
  std::vector<centronics::emulator::Dot> places = paper.dots;
  for (const auto& glyph : paper.glyphs) {
    if (glyph.character != U' ') places.push_back({glyph.x, glyph.y});
  }
  if (places.empty()) return {paper.fed};
  const auto [left, right] = std::ranges::minmax(places, {}, &centronics::emulator::Dot::x);
  const auto [top, bottom] = std::ranges::minmax(places, {}, &centronics::emulator::Dot::y);
  return {paper.fed, left.x, top.y, right.x, bottom.y};
}

inline std::string settings_of(const centronics::DeviceUri& uri) {
  using centronics::Flow;
  using centronics::Parity;
  using centronics::StatusUse;
  const std::map<Parity, const char*> parities{
      {Parity::none, "none"}, {Parity::odd, "odd"}, {Parity::even, "even"}};
  const std::map<Flow, const char*> flows{
      {Flow::soft, "soft"}, {Flow::dsr, "dsr"}, {Flow::cts, "cts"}, {Flow::dcd, "dcd"}, {Flow::none, "none"}};
  const std::map<StatusUse, const char*> uses{
      {StatusUse::off, "off"}, {StatusUse::if_answered, "auto"}, {StatusUse::required, "required"}};
  const centronics::SerialSettings& serial = uri.serial;
  return fmt::format("{} model={} baud={:g} bits={} parity={} stop={} flow={} busy={} status={}", uri.path,
                     uri.model->id, serial.baud, serial.bits, parities.at(serial.parity), serial.stop_bits,
                     flows.at(serial.flow), serial.busy_high ? "high" : "low", uses.at(serial.status));
}

}  // namespace released
