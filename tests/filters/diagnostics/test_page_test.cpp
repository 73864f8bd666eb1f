#include "filters/diagnostics/test_page.h"

#include "tests/filters/diagnostics/fixture.h"

using namespace centronics;
using namespace support;

namespace {

OwnPage test_page(std::string_view model, const std::string& options = "", std::string_view device = "") {
  return {[&](const JobOptions& job, ByteSink& sink, Reporter& reporter) {
            write_test_page(job, sink, reporter, device);
          },
          model, options};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(the_test_page)

BOOST_AUTO_TEST_CASE(takes_one_form_and_under_a_minute_on_every_model) {
  for (const Model& model : all_models()) {
    BOOST_TEST_CONTEXT(model.id) {
      const OwnPage page = test_page(model.id, "copies=3");
      BOOST_TEST(page.forms == 1);
      BOOST_TEST(page.paper.seconds < 60);
      BOOST_TEST(page.shows(U"0123456789"));
    }
  }
  BOOST_TEST(test_page("353", "InputSlot=Manual").forms == 1);
}

BOOST_AUTO_TEST_CASE(keeps_the_rules_and_the_forms_with_any_paper_and_options) {
  for (const Model& model : all_models()) {
    for (const std::string paper : {"", "PageSize=A4", "LoadedForm=FanFoldUS", "LoadedForm=9.5x5.5",
                                    "LoadedForm=3.5x1", "LoadedForm=Custom.3x3.25in"}) {
      for (const char* more : {"", "AutoLineFeed=True", "AutoLineFeed=False cupsPrintQuality=High",
                               "LeftMargin=0.5in page-top=12", "EndOfJob=Stay",
                               "CommandSet=ANSI FittedPitch=15 LineSwitch=8 CharacterGenerator=False"}) {
        BOOST_TEST_CONTEXT(model.id << ' ' << paper << ' ' << more) {
          test_page(model.id, paper + ' ' + more).check_keeps_to_the_forms();
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(has_rulers_that_count_from_the_edges_of_the_paper) {
  const OwnPage page = test_page("351", "PageSize=9.5x11 LeftMargin=0.2in page-top=1in");
  const auto across = page.line_with(U"*----1----+----2");
  BOOST_TEST_REQUIRE(across.size() == 85U);
  BOOST_TEST(near(across[5].x, 1 - 0.5 + 0.2));
  BOOST_TEST(near(across[5].y, 1));
  BOOST_TEST(std::ranges::count_if(page.paper.glyphs, [](const auto& glyph) {
               return glyph.character == U'7' && near(glyph.y, 7) &&
                      (near(glyph.x, 0.2) || near(glyph.x, 8.6));
             }) == 2);
  BOOST_TEST(near(page.paper.glyphs.back().y, 11 - 1.0 / 6));
}

BOOST_AUTO_TEST_CASE(shows_every_pitch) {
  for (const char* model : {"350", "351", "352", "353"}) {
    std::set<int> widths;
    for (const auto& glyph : test_page(model).paper.glyphs)
      widths.insert(Ticks::from_inches(glyph.width).count);
    BOOST_TEST(widths.size() == model_named(model).type.pitches.size());
  }
}

BOOST_AUTO_TEST_CASE(shows_the_national_letters_that_it_describes) {
  const OwnPage page = test_page("351", "AutoLineFeed=True");
  for (const auto* text : {U"Britain£", U"Franceàéèùç", U"GermanyÄÖÜäöüß", U"Italyàèìòù", U"SwedenÅÄÖåäö",
                           U"DenmarkÆØÅæøå", U"Spain¡Ñ¿"})
    BOOST_TEST(page.shows(text));
  BOOST_TEST(test_page("350").shows(U"øùúûüýþÿ"));
}

BOOST_AUTO_TEST_CASE(has_a_wedge_that_darkens_step_by_step) {
  const OwnPage page = test_page("351");
  std::array<int, 8> dots{};
  for (const auto& dot : page.paper.dots) ++dots.at(static_cast<std::size_t>((dot.x - 0.59) * 8 / 5.02));
  BOOST_TEST(dots.front() > 0);
  BOOST_CHECK(std::ranges::adjacent_find(dots, std::greater_equal<>()) == dots.end());
}

BOOST_AUTO_TEST_CASE(gives_a_sprinter_graphics_only_on_a_parallel_port_and_after_all_text) {
  for (const char* device : {"", "centronics:/dev/ttyUSB0", "socket://printer"})
    BOOST_TEST(test_page("sprinter40", "", device).paper.dots.empty());
  const OwnPage page = test_page("sprinter40", "", "centronics:/dev/parport0");
  BOOST_TEST_REQUIRE(!page.paper.dots.empty());
  BOOST_TEST(page.paper.glyphs.back().y < page.paper.dots.front().y);
}

BOOST_AUTO_TEST_SUITE_END()
