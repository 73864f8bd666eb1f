#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "emulator/emulator.h"
#include "encoder/encoder.h"

namespace support {

/// Keeps the bytes, and can cancel the job once it holds so many.
struct Capture : centronics::ByteSink {
  std::string bytes;
  std::size_t cancel_after = std::string::npos;

  void write(std::string_view more) override { bytes += more; }
  [[nodiscard]] bool cancelled() const override { return bytes.size() >= cancel_after; }
};

inline std::string encode(const centronics::PrintSettings& settings,
                          const std::vector<centronics::Page>& pages,
                          std::size_t cancel_after = std::string::npos) {
  Capture sink;
  sink.cancel_after = cancel_after;
  const auto encoder = make_encoder(settings, sink);
  for (const auto& page : pages) encoder->print(page);
  encoder->finish();
  return sink.bytes;
}

inline centronics::emulator::Setup setup_for(const centronics::PrintSettings& settings) {
  centronics::emulator::Setup setup{.model = std::string(settings.model->id),
                                    .auto_line_feed = settings.auto_line_feed,
                                    .ansi_mode = settings.ansi_mode,
                                    .cut_sheets = settings.cut_sheets,
                                    .lower_case_rom = settings.lower_case,
                                    .fitted_pitch = std::round(1 / settings.fitted_pitch.inches()),
                                    .switched_lines_per_inch = 120 / settings.switched_spacing.count,
                                    .character_generator = settings.character_generator,
                                    .columns_an_inch = settings.model->grid.across,
                                    .rows_an_inch = settings.model->grid.down,
                                    .stopping_rows = settings.stopping_rows};
  if (settings.bottom_pin_first) setup.other_readings.emplace("A1");
  if (settings.lower_font_pins_first) setup.other_readings.emplace("A9");
  if (settings.font_address == centronics::FontAddress::data) setup.other_readings.emplace("A18");
  return setup;
}

/// Prints on the emulator, and fails the test for each rule broken.
inline centronics::emulator::Paper print_cleanly(const centronics::emulator::Setup& setup,
                                                 std::string_view bytes) {
  auto paper = print(setup, bytes);
  for (const auto& broken : paper.broken_rules)
    BOOST_ERROR(setup.model << ": " << broken.rule << " at " << broken.offset);
  return paper;
}

using DotSet = std::set<std::pair<long, long>>;

inline DotSet dots_on(const centronics::emulator::Paper& paper, centronics::DotGrid grid = {66, 72}) {
  DotSet dots;
  for (const auto& dot : paper.dots)
    dots.emplace(std::lround(dot.x * grid.across), std::lround(dot.y * grid.down));
  return dots;
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace support
