#include <array>

#include "tests/emulator/frames.h"

using namespace std::string_literals;

namespace centronics::emulator::test {
namespace {

/// Its last byte puts the ninth pin under the first and the last column.
std::string font() { return font_with_a("\x78\x04\x12\x01\x12\x04\x78\x41"); }

std::string line(std::string_view codes, unsigned command = 0x10, unsigned density = 0) {
  return frame({{0x09, command}, {0x0F, density}}, codes);
}

Matrix first_matrix(const std::string& job) {
  return print_clean(the_350, job).glyphs.at(0).matrix.value_or(Matrix{});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_350_type)

BOOST_AUTO_TEST_CASE(a_character_has_the_dots_that_were_loaded) {
  BOOST_CHECK(first_matrix(font() + line("A")).columns ==
              (Matrix::Columns{0x178, 0x04, 0x12, 0x01, 0x12, 0x04, 0x178}));
  const Paper reloaded = print_clean(the_350, font() + line("A") + font_with_a("\1") + line("A"));
  BOOST_CHECK(reloaded.glyphs.at(0).matrix != reloaded.glyphs.at(1).matrix);
}

BOOST_AUTO_TEST_CASE(codes_are_latin_1_and_a_blank_character_leaves_no_mark) {
  const std::string load = frame({{0x0F, 0x40}}, font_data(0x748, "\1"));
  BOOST_CHECK(text(print_clean(the_350, load + line("A \xE9"))) == U"é");
}

BOOST_AUTO_TEST_CASE(each_density_has_the_spacing_of_its_table) {
  struct Row {
    unsigned density;
    double cell, step, speed;
  };
  for (const Row& row : std::array<Row, 5>{
           {{0, 60, 6, 20}, {3, 50, 5, 16.4}, {4, 45, 5, 14.76}, {5, 40, 4, 13.02}, {6, 36, 4, 11.45}}}) {
    const std::string job = font() + line("A\0A"s, 0x10, row.density);
    const Paper paper = print_clean(the_350, job);
    BOOST_TEST(near(paper.glyphs.at(1).x, 2 * row.cell / 600));
    BOOST_TEST(near(first_matrix(job).column_spacing, row.step / 600));
    BOOST_TEST(near(paper.seconds, 3 * row.cell / 600 / row.speed + 0.075));
  }
  for (const unsigned unused : {1U, 2U, 7U})
    BOOST_TEST(breaks(the_350, font() + line("A", 0x10, unused), "not used"));
}

BOOST_AUTO_TEST_CASE(expanded_type_is_twice_as_wide) {
  const std::string job = font_with_a("\1\2") + line("AA", 0x30);
  BOOST_TEST(near(print_clean(the_350, job).glyphs.at(1).x, 0.2));
  BOOST_TEST(near(first_matrix(job).column_spacing, 0.02));
  BOOST_CHECK(first_matrix(job).columns == (Matrix::Columns{1, 3, 2}));
}

BOOST_AUTO_TEST_CASE(underline_takes_the_ninth_pin_and_covers_spaces_but_not_nulls) {
  const std::string job = font() + line("A \0A"s, 0x50);
  const Paper paper = print_clean(the_350, job);
  BOOST_CHECK(text(paper) == U"A A");
  BOOST_TEST(paper.glyphs.at(1).underlined);
  BOOST_TEST(first_matrix(job).columns[0] == 0x78);
}

BOOST_AUTO_TEST_CASE(the_head_skips_nulls_but_not_spaces) {
  BOOST_TEST(near(print_clean(the_350, font() + line("A\0\0"s)).seconds, 0.1 / 20 + 0.075));
  BOOST_TEST(near(print_clean(the_350, font() + line("A  ")).seconds, 0.3 / 20 + 0.075));
}

BOOST_AUTO_TEST_CASE(a_line_of_characters_is_at_most_13_point_2_inches) {
  print_clean(the_350, font() + line(std::string(132, 'A')) + line(std::string(220, 'A'), 0x10, 6));
  BOOST_TEST(breaks(the_350, font() + line(std::string(133, 'A')), "13.2 in"));
  BOOST_TEST(breaks(the_350, font() + line(std::string(67, 'A'), 0x30), "13.2 in"));
}

BOOST_AUTO_TEST_CASE(wider_characters_lie_at_the_code_times_the_width) {
  const std::string nine = frame({{0x0F, 0x40}, {0x1F, 9}}, font_data(0x251, "\x80"));
  BOOST_TEST(first_matrix(nine + frame({{0x09, 0x10}, {0x1F, 9}}, "A")).columns[8] == 0x80);
  const std::string fifteen = frame({{0x0F, 0x50}}, font_data(0x3DD, "\x80"));
  const Matrix dense = first_matrix(fifteen + line("A", 0x10, 0x10));
  BOOST_TEST(dense.columns[14] == 0x80);
  BOOST_TEST(near(dense.column_spacing, 0.005));
  BOOST_TEST(breaks(the_350, fifteen + line("\x88", 0x10, 0x10), "past the end"));
}

BOOST_AUTO_TEST_CASE(characters_need_a_generator_with_a_font_in_it) {
  const Setup bare{.model = "350", .character_generator = false};
  BOOST_TEST(breaks(bare, font(), "no character generator"));
  BOOST_TEST(breaks(bare, line("A"), "no character generator"));
  BOOST_TEST(breaks(the_350, line("A"), "before a font"));
  BOOST_TEST(breaks(the_350, font() + line("A", 0x12), "before a font"));
  print_clean(the_350, frame({{0x09, 0x06}, {0x0F, 0x40}}) + line("A", 0x16));
}

BOOST_AUTO_TEST_CASE(adjacent_dots_in_a_loaded_character_damage_the_head) {
  BOOST_TEST(breaks(the_350, font_with_a("\1\1"), "head damage"));
  BOOST_TEST(breaks(the_350, font_with_a("\0\0\0\0\0\0\0\x03"s), "head damage"));
  print_clean(the_350, font_with_a("\0\0\0\0\0\0\x40\xC0"s));
}

BOOST_AUTO_TEST_CASE(a_sound_font_can_damage_the_head_when_read_at_another_width) {
  const std::string load = font_with_a("\0\0\0\0\0\0\1\1"s);
  print_clean(the_350, load + line("A"));
  BOOST_TEST(breaks(the_350, load + frame({{0x09, 0x10}, {0x1F, 9}}, ":"), "head damage"));
}

BOOST_AUTO_TEST_CASE(a_font_load_does_nothing_else) {
  const std::string job = frame({{0x07, 14}, {0x0F, 0x40}});
  BOOST_TEST(breaks(the_350, job, "ignored"));
  BOOST_TEST(near(print(the_350, job).fed, 0));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics::emulator::test
