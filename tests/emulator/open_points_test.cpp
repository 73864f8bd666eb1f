#include "emulator/open_points.h"

#include "tests/backend/frame_job.h"
#include "tests/emulator/jobs.h"

namespace centronics::emulator::test {
namespace {

Paper other(Setup setup, const char* point, std::string_view bytes) {
  setup.other_readings = {point};
  return print(setup, bytes);
}

std::string names(const std::vector<OpenPoint>& points) {
  std::string text;
  for (const OpenPoint& point : points) text += std::string(point.name) + ' ';
  return text;
}

const Setup model_703{.model = "703"};
const Setup sprinter{.model = "sprinter40"};

}  // namespace

BOOST_AUTO_TEST_SUITE(other_readings)

BOOST_AUTO_TEST_CASE(change_graphics_as_they_say) {
  BOOST_TEST(near(other(model_351, "A1", "\x1b%0!\r\x0f").dots.at(0).y, 5.0 / 72));
  BOOST_TEST(near(other(model_351, "A3", "\x1b%0\n\x0f").fed, 1.0 / 6));
  BOOST_TEST(near(other(model_351, "A6", "\x1b%0\x1b[33a!\r\x0f").dots.at(0).x, 0));
  // Four inches of graphics are counted as eight.
  BOOST_TEST(near(other(model_351, "A13", "\x1b%0" + std::string(48, '\n') + "\x0f\f").fed, 7));
  const std::string full = "\x1b%0" + std::string(872, ' ') + "\n!\r\n\x0f";
  BOOST_TEST(broken_rules(print(model_351, full)) == "");
  BOOST_TEST(broken_rules(other(model_351, "A14", full)) != "");
  BOOST_TEST(near(other(model_351, "A23", "\x1b%0\x1bK\x0f").fed, 0));
  BOOST_TEST(near(
      other({.model = "350"}, "A17", support::frame_of(std::string(66, '\0') + '\1', 0)).dots.at(0).x, 1));
}

BOOST_AUTO_TEST_CASE(change_type_as_they_say) {
  BOOST_TEST(near(other(model_351, "A4", "AB\n\rC\r").glyphs.at(2).x, 0.2));
  BOOST_TEST(near(other(model_351, "A5", "\x0eW\r\x0f").glyphs.at(0).width, 21.0 / 330));
  BOOST_CHECK(text(other(factory_353, "A7", "\x1b[2wA\r")) == U"[2wA");
  BOOST_TEST(near(other(ansi_353, "A9", "\x1b[01x!             \x1b) @\x0e \r\x0f").dots.at(0).y, 4.0 / 72));
  BOOST_CHECK(text(other(model_351, "A11", "\x1b(4[|\r")) == U"¡|");
  BOOST_TEST(near(other(model_352, "A12",
                        "\x0e"
                        "A\r")
                      .glyphs.at(0)
                      .width,
                  0.2));
  BOOST_TEST(near(other(model_351, "A16", "\x1bKA\r\n").glyphs.at(0).y, 7.0 / 120));
  BOOST_CHECK(text(other(model_351, "A20", "\x1b[4m| \x1b[0m\r")) == U"¦");
  BOOST_TEST(near(other(ansi_353, "A21",
                        "\x1b[2w\x1b)2\x0e"
                        "A\r\x0f")
                      .glyphs.at(0)
                      .width,
                  0.1));
  BOOST_TEST(near(other(sprinter, "A10", "A\r").glyphs.at(0).width, 7.0 / 80));
}

BOOST_AUTO_TEST_CASE(change_the_paper_s_travel_as_they_say) {
  BOOST_TEST(near(other(model_703, "A8",
                        "\x1d"
                        "A@@@B@@@\x1e\f")
                      .fed,
                  2.0 / 6));
  BOOST_TEST(near(other(model_703, "A15", "\r").fed, 1.0 / 6));
  BOOST_TEST(near(other(model_703, "A22", '\x0e' + std::string(66, 'A')).fed, 1.0 / 6));
  BOOST_TEST(near(other(sprinter, "A24", '\a' + std::string(40, '\1')).fed, 6.0 / 72));
  const Setup letter{.cut_sheets = true, .sheet_length = 11};
  BOOST_TEST(near(print(letter, "\x1b[72tA\r\f").fed, 10));
  BOOST_TEST(near(other(letter, "A26", "\x1b[72tA\r\f").fed, 11));
}

BOOST_AUTO_TEST_CASE(slow_the_head_as_they_say) {
  BOOST_TEST(
      near(other(model_351, "A2", "\x1b%0" + std::string(65, ' ') + "!\r\x0f").seconds, 1 / 7.5 + 0.075));
  BOOST_TEST(near(other(model_351, "A25", "\x1b[4w" + std::string(33, 'A') + '\r').seconds, 2 / 8.5 + 0.075));
}

BOOST_AUTO_TEST_CASE(a_job_rests_only_on_the_points_that_would_change_it) {
  const Reliance by_form_feed = find_reliance(model_351, "\x1b%0 !\r\n\n\x0f\f");
  BOOST_TEST(names(by_form_feed.paper) == "A1 A13 ");
  BOOST_TEST(names(by_form_feed.time) == "A2 ");
  BOOST_TEST(names(find_reliance(model_351, "\x1b%0!\r\n\n\x0f\n").paper) == "A1 ");
  BOOST_TEST(names(find_reliance(model_351, "A\r\n\f").paper) == "");
}

BOOST_AUTO_TEST_CASE(two_points_that_matter_only_together_are_found) {
  BOOST_TEST(names(find_reliance(model_703, '\x0e' + std::string(66, 'A') + '\r').paper) == "A22 ");
}

BOOST_AUTO_TEST_CASE(nul_puts_a_sprinter_back_to_full_speed) {
  const std::string dark = '\a' + std::string(400, '\x7F');
  BOOST_TEST(broken_rules(print(sprinter, "\x13\x02" + dark)) == "");
  BOOST_TEST(print(sprinter, std::string("\x13\x02\0", 3) + dark).broken_rules.size() > 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics::emulator::test
