#include "filters/diagnostics/probe.h"

#include "tests/filters/diagnostics/fixture.h"

using namespace centronics;
using namespace support;

namespace {

OwnPage probe(std::string_view model, const std::string& options = "") {
  return {write_probe, model, options};
}

double right_end(const std::vector<emulator::Glyph>& line) {
  BOOST_TEST_REQUIRE(!line.empty());
  return line.back().x + line.back().width;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(the_probe)

BOOST_AUTO_TEST_CASE(asks_and_exercises_each_inference_of_the_model) {
  const std::map<std::string, std::set<std::string>> inferences{
      {"350", {"A2"}},
      {"351", {"A1", "A2", "A3", "A4", "A5", "A6", "A11"}},
      {"351-3", {"A1", "A2", "A3", "A4", "A5", "A6", "A11"}},
      {"352", {"A1", "A2", "A3", "A4", "A11", "A12"}},
      {"353", {"A1", "A2", "A3", "A4", "A7", "A8", "A9", "A11"}},
      {"703", {"A2", "A8"}},
      {"sprinter40", {"A10"}}};
  for (const auto& [model, expected] : inferences) {
    BOOST_TEST_CONTEXT(model) {
      const OwnPage page = probe(model, "VerticalFormatUnit=True");
      BOOST_TEST(page.paper.inferences == expected, boost::test_tools::per_element());
      for (const std::string& name : expected)
        BOOST_TEST(page.shows(std::u32string(name.begin(), name.end()) + U'.'));
    }
  }
}

BOOST_AUTO_TEST_CASE(keeps_the_rules_and_the_forms_however_the_printer_is_set) {
  for (const Model& model : all_models()) {
    for (const char* options :
         {"", "AutoLineFeed=True", "AutoLineFeed=False VerticalFormatUnit=True", "LoadedForm=Custom.6x5in",
          "LoadedForm=A4 LeftMargin=0.3in", "LoadedForm=FanFoldUS LeftMargin=2in", "media=Letter,Manual",
          "CommandSet=ANSI FittedPitch=15 LineSwitch=8 CharacterGenerator=False"}) {
      BOOST_TEST_CONTEXT(model.id << ' ' << options) { probe(model.id, options).check_keeps_to_the_forms(); }
    }
  }
}

BOOST_AUTO_TEST_CASE(looks_as_its_yes_says_on_a_printer_that_follows_the_inferences) {
  const OwnPage page = probe("351");
  BOOST_TEST(near(right_end(page.line_with(U"WiWi")), right_end(page.line_with(U"===="))));
  BOOST_TEST(page.line_with(U"THREE").at(0).x == page.line_with(U"ONE").at(0).x);
  BOOST_TEST(page.shows(U"Spaináéíóúñ"));
  const OwnPage unit = probe("353");
  // The last words are START, TAB and FORM.
  const auto last = unit.paper.glyphs.rbegin();
  BOOST_TEST(near(last[4].y - last[7].y, 3.0 / 6));
  BOOST_TEST(near(last[0].y - last[4].y, 5.0 / 6));
  // Five of a T, whose bar of four dots is on the top pin and whose stem has the other seven.
  const double top = unit.line_with(U"A9.").at(0).y + 1.0 / 6;
  std::map<long, int> dots_by_pin;
  for (const auto& dot : unit.paper.dots) ++dots_by_pin[std::lround((dot.y - top) * 72)];
  for (long pin = 0; pin < 8; ++pin) BOOST_TEST(dots_by_pin[pin] == (pin == 0 ? 20 : 5));
}

BOOST_AUTO_TEST_CASE(leaves_the_next_job_as_it_would_be_on_a_fresh_printer) {
  for (const char* model : {"351", "352", "353", "703"}) {
    const OwnPage page = probe(model, "VerticalFormatUnit=True");
    const auto setup = setup_for(page.options.print);
    const auto alone = print_cleanly(setup, "#\r\f[\r");
    const auto after = print_cleanly(setup, page.sink.bytes + "#\r\f[\r");
    auto glyph = after.glyphs.back();
    BOOST_TEST(near(glyph.y - page.paper.fed, alone.glyphs.back().y));
    glyph.y = alone.glyphs.back().y;
    BOOST_CHECK(glyph == alone.glyphs.back());
  }
}

BOOST_AUTO_TEST_CASE(loads_no_format_unit_that_a_703_may_lack) {
  BOOST_TEST(!contains(probe("703").sink.bytes, "\x1d"));
}

BOOST_AUTO_TEST_CASE(refuses_labels) {
  BOOST_CHECK_EXCEPTION(probe("351", "LoadedForm=3.5x1"), JobError,
                        [](const JobError& error) { return contains(error.what(), "Load larger paper"); });
}

BOOST_AUTO_TEST_SUITE_END()
