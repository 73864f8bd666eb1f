#pragma once

#include <map>

#include "filters/options/job_options.h"
#include "tests/filters/fixture.h"

namespace support {

/// A text job, through the real filter and onto the emulator, which must find no broken rule.
struct TextJob {
  Outcome outcome;
  centronics::emulator::Paper paper;

  explicit TextJob(const std::string& text, const std::string& options = "", const std::string& model = "351",
                   const std::string& title = "title")
      : outcome(run_filter("texttocentronics", "text/plain", text, options, model, "1", title)) {
    BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
    centronics::OptionValues values;
    values.parse(options);
    paper =
        print_cleanly(setup_for(read_options(centronics::model_named(model), {}, values).print), outcome.out);
  }

  /// All that was struck in each cell, by line and column.
  [[nodiscard]] std::map<std::pair<long, long>, std::u32string> cells(double cpi = 10, double lpi = 6) const {
    std::map<std::pair<long, long>, std::u32string> struck;
    for (const auto& glyph : paper.glyphs) {
      if (glyph.character != U' ')
        struck[{std::lround(glyph.y * lpi), std::lround(glyph.x * cpi)}] += glyph.character;
    }
    return struck;
  }

  /// One line as a reader sees it, with the first character struck in each cell.
  [[nodiscard]] std::u32string line(long number, double cpi = 10, double lpi = 6) const {
    std::u32string text;
    for (const auto& [place, struck] : cells(cpi, lpi)) {
      if (place.first != number) continue;
      text.resize(place.second, U' ');
      text += struck.front();
    }
    return text;
  }

  [[nodiscard]] bool warned(std::string_view words) const {
    return contains(outcome.err, "WARNING") && contains(outcome.err, words);
  }
};

inline std::string repeat(std::string_view text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

}  // namespace support
