#include "tests/layout/text/fixture.h"

using namespace support;

namespace {

constexpr const char* table = "╔═══╤══╗\n║TEA│12║\n╟───┼──╢\n";

/// All of U+2500 to U+257F, 32 to a line.
std::string every_piece() {
  std::string text;
  for (int piece = 0; piece < 128; ++piece) {
    text += {'\xE2', static_cast<char>(0x94 + piece / 64), static_cast<char>(0x80 + piece % 64)};
    if (piece % 32 == 31) text += '\n';
  }
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(box_drawing)

BOOST_AUTO_TEST_CASE(a_boxed_table_is_as_quick_as_one_typed_in_ascii) {
  for (const centronics::Model& model : centronics::all_models()) {
    for (const char* options : {"", "print-quality=3"}) {
      const std::string id(model.id);
      const TextJob job(table, options, id);
      BOOST_TEST(job.outcome.out == TextJob("+===+==+\n|TEA|12|\n+---+--+\n", options, id).outcome.out, id);
      BOOST_TEST(!job.warned(""), id << ": " << job.outcome.err);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_piece_takes_one_cell_and_no_dots) {
  const TextJob job(every_piece());
  BOOST_TEST(job.paper.glyphs.size() == 128U);
  BOOST_TEST(job.cells().size() == 128U);
  BOOST_TEST((job.paper.dots.empty() && !job.warned("")));
}

BOOST_AUTO_TEST_CASE(high_quality_draws_the_lines_where_the_printer_can) {
  const TextJob drawn(table, "print-quality=5");
  BOOST_TEST((drawn.line(0).empty() && !drawn.paper.dots.empty()));
  const TextJob one_pass(table, "print-quality=5 AutoLineFeed=True");
  BOOST_TEST((one_pass.line(1) == U"|TEA|12|" && !one_pass.warned("Replaced")));
}

BOOST_AUTO_TEST_CASE(blocks_and_shades_stay_dots) {
  const TextJob job("│█░│\n");
  BOOST_TEST((job.line(0) == U"|  |" && !job.paper.dots.empty()));
}

BOOST_AUTO_TEST_CASE(national_letters_stand_between_uprights) {
  BOOST_TEST((TextJob("│Größe│\n").line(0) == U"|Größe|"));
}

BOOST_AUTO_TEST_CASE(with_one_pass_an_upright_gives_way_to_a_national_letter) {
  const TextJob job("│Größe│\n│£4│\n", "AutoLineFeed=True");
  BOOST_TEST((job.line(0) == U"!Größe!" && job.line(1) == U"|£4|"));
  BOOST_TEST(!job.warned(""), job.outcome.err);
  const TextJob columns("Größe\f│4│\n", "AutoLineFeed=True columns=2");
  BOOST_TEST((columns.line(0).starts_with(U"Größe") && columns.line(0).ends_with(U"!4!")));
  BOOST_TEST(!columns.warned(""), columns.outcome.err);
}

BOOST_AUTO_TEST_CASE(a_703_with_only_capitals_has_uprights_too) {
  const TextJob job(table, "CharacterROM=UpperCase", "703");
  BOOST_TEST((job.line(1) == U"!TEA!12!" && !job.warned("")));
}

BOOST_AUTO_TEST_SUITE_END()
