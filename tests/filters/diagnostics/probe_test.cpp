#include "filters/diagnostics/probe.h"

#include "emulator/open_points.h"
#include "filters/diagnostics/probe_answers.h"
#include "tests/filters/diagnostics/fixture.h"

using namespace centronics;
using namespace support;

namespace {

OwnPage probe(std::string_view model, const std::string& options = "", const std::string& device = "") {
  const auto write = [&](const JobOptions& job, ByteSink& sink, Reporter& reporter) {
    write_probe(job, sink, reporter, device);
  };
  return {write, model, options};
}

double right_end(const std::vector<emulator::Glyph>& line) {
  BOOST_TEST_REQUIRE(!line.empty());
  return line.back().x + line.back().width;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(the_probe)

BOOST_AUTO_TEST_CASE(asks_and_exercises_each_inference_of_the_model) {
  const std::map<std::string, std::set<std::string>> tests{
      {"350", {"A2", "A17", "A18", "A19"}},
      {"351", {"A1", "A2", "A3", "A4", "A5", "A6", "A11", "A16", "A20"}},
      {"351-3", {"A1", "A2", "A3", "A4", "A5", "A6", "A11", "A16", "A20"}},
      {"352", {"A1", "A2", "A3", "A4", "A11", "A12", "A16", "A20"}},
      {"353", {"A1", "A2", "A3", "A4", "A7", "A8", "A9", "A11", "A16", "A20", "A21"}},
      {"703", {"A2", "A8"}},
      {"sprinter40", {"A10", "A24"}}};
  for (const auto& [model, expected] : tests) {
    BOOST_TEST_CONTEXT(model) {
      const OwnPage page = probe(model, "VerticalFormatUnit=True Typeface=Multipass", "/dev/lp0");
      const auto reliance = find_reliance(setup_for(page.options.print), page.sink.bytes);
      std::set<std::string> tried, asked;
      for (const auto* points : {&reliance.paper, &reliance.time}) {
        for (const auto& point : *points) tried.emplace(point.name);
      }
      // The 350's specification states that it skips blanks, so only its time to turn is open.
      if (model == "350") tried.emplace("A2");
      for (const ProbeQuestion& question : probe_questions(page.options.model())) asked.insert(question.name);
      BOOST_TEST(tried == expected, boost::test_tools::per_element());
      BOOST_TEST(asked == expected, boost::test_tools::per_element());
      // That one question is in dots, since the font may be unreadable.
      for (const std::string& name : expected)
        BOOST_TEST((name == "A18" || page.shows(std::u32string(name.begin(), name.end()) + U'.')), name);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_350_s_cut_sheet_is_asked_for_once) {
  const OwnPage page = probe("350", "media=Letter,Manual");
  BOOST_TEST(std::ssize(page.paper.sheets_awaited) == page.forms);
}

BOOST_AUTO_TEST_CASE(the_sprinter_s_measures_give_back_the_printer_that_made_them) {
  const OwnPage page = probe("sprinter40", "", "/dev/lp0");
  const auto questions = probe_questions(page.options.model());
  const auto bars = emulator::print({.model = "sprinter40", .other_readings = {"A24"}}, page.sink.bytes).dots;
  BOOST_TEST(questions.at(1).find(std::to_string((bars.back().y - bars.front().y) * 25.4)).options.at(0) ==
             "StoppingRows=3");
  BOOST_TEST(questions.at(0).find("88.3x57.15").options ==
                 (std::vector<std::string>{"ColumnsPerInch=80.0", "RowsPerInch=80.0"}),
             boost::test_tools::per_element());
  BOOST_CHECK_THROW(questions.at(0).find("no"), JobError);
  BOOST_TEST(probe("sprinter40", "", "/dev/ttyUSB0").paper.dots.empty());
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
