#pragma once

#include <functional>
#include <map>

#include "filters/options/job_options.h"
#include "system/report.h"
#include "tests/filters/fixture.h"

namespace support {

/// The test page or the probe, on an emulator that must find no broken rule.
struct OwnPage final : centronics::Reporter {
  using Write = std::function<void(const centronics::JobOptions&, centronics::ByteSink&, Reporter&)>;

  centronics::JobOptions options;
  Capture sink;
  centronics::emulator::Paper paper;
  int forms = 0;

  OwnPage(const Write& write, std::string_view model, const std::string& written) {
    centronics::OptionValues values;
    values.parse(written);
    options = read_options(centronics::model_named(model), {}, values);
    write(options, sink, *this);
    paper = print_cleanly(setup_for(options.print), sink.bytes);
  }

  void page_started(int number) override { forms = number; }
  void show_warning(const std::string& message) override { BOOST_ERROR(message); }

  /// The glyphs of the first line that holds these characters, blanks left out; none if no line does.
  [[nodiscard]] std::vector<centronics::emulator::Glyph> line_with(std::u32string_view text) const {
    std::map<double, std::vector<centronics::emulator::Glyph>> lines;
    for (const auto& glyph : paper.glyphs) {
      if (glyph.character != U' ') lines[glyph.y].push_back(glyph);
    }
    for (const auto& [y, glyphs] : lines) {
      if (!std::ranges::search(glyphs, text, {}, &centronics::emulator::Glyph::character).empty())
        return glyphs;
    }
    return {};
  }

  [[nodiscard]] bool shows(std::u32string_view text) const { return !line_with(text).empty(); }

  /// Nothing is struck beside the paper, and the job ends at the top of a form.
  void check_keeps_to_the_forms() const {
    const centronics::Form form = options.form();
    double right = Extent(paper, options.model().grid).right;
    for (const auto& glyph : paper.glyphs) right = std::max(right, glyph.x + glyph.width);
    BOOST_TEST(right < form.width - 2 * options.first_column(form) + options.left_margin + 0.02);
    if (!options.print.roll && !options.print.cut_sheets && options.print.eject)
      BOOST_TEST(std::abs(paper.fed - forms * feed_length(form)) < 0.09);
  }
};

}  // namespace support
