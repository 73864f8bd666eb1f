#include <boost/test/unit_test.hpp>

#include "tests/layout/pdf/sketch.h"

using namespace centronics::pdf;
using support::block_of;

BOOST_FIXTURE_TEST_SUITE(blocks, support::Sketch)

BOOST_AUTO_TEST_CASE(a_paragraph_ends_at_a_short_line_or_a_wider_step) {
  write(30, 30, "One line of words that is as long as any");
  write(30, 42, "and a short one.");
  write(30, 54, "Two starts here and it runs to the edge,");
  write(30, 66, "and on to the edge once more, and stops.");
  write(30, 86, "Three comes after a space, and is alone.");
  const Content content = read();
  BOOST_TEST(content.blocks.size() == 3U);
  BOOST_TEST(block_of(content, "One").lines.size() == 2U);
  BOOST_TEST(block_of(content, "Two").lines.size() == 2U);
  BOOST_TEST(block_of(content, "One").family == block_of(content, "Three").family);
}

BOOST_AUTO_TEST_CASE(columns_of_prose_are_paragraphs_of_their_own) {
  for (const double y : {30, 42, 54}) {
    write(20, y, "left is a column of some words");
    write(210, y, "right is a column of some more");
  }
  const Content content = read();
  BOOST_TEST_REQUIRE(content.blocks.size() == 2U);
  for (const Block& block : content.blocks) BOOST_TEST((block.lines.size() == 3 && !block.has_row_alone));
}

BOOST_AUTO_TEST_CASE(items_of_a_list_and_rows_with_figures_never_run_together) {
  write(30, 30, "1. an item that fills the whole line");
  write(30, 42, "2. an item that fills the next line");
  for (const double y : {100, 112}) {
    write(30, y, "a box of paper for the office");
    write_up_to(300, y, "12.50");
  }
  BOOST_TEST(read().blocks.size() == 6U);
}

BOOST_AUTO_TEST_CASE(only_a_short_item_that_stands_alone_is_a_field) {
  write(250, 30, "12/03/1981");
  write(30, 100, "Example Ltd");
  write(30, 112, "Sample Street");
  write(30, 200, "This line has far too many words to be a field of a form");
  const Content content = read();
  for (const Block& block : content.blocks)
    BOOST_TEST(block.is_field == (&block == &block_of(content, "12/03/1981")));
}

BOOST_AUTO_TEST_CASE(cells_take_the_edge_that_their_column_shares_and_one_family) {
  const std::vector<std::vector<std::string>> rows{
      {"Paper", "box", "7.00"}, {"Ribbons", "dozen", "1250.40"}, {"Ink", "litres", "83.15"}};
  double y = 50;
  for (const auto& row : rows) {
    for (const double x : {30, 130, 230}) frame({x, y, x + 100, y + 16});
    write(34, y + 12, row[0]);
    write(180 - 2.5 * static_cast<double>(row[1].size()), y + 12, row[1], 10);
    write_up_to(326, y + 12, row[2], 9);
    y += 16;
  }
  write(30, 200, "Outside");
  const Content content = read();
  for (const auto& row : rows) {
    BOOST_TEST((block_of(content, row[0]).anchor == Anchor::left), row[0]);
    BOOST_TEST((block_of(content, row[1]).anchor == Anchor::centre), row[1]);
    BOOST_TEST((block_of(content, row[2]).anchor == Anchor::right), row[2]);
    for (const std::string& cell : row)
      BOOST_TEST(
          (block_of(content, cell).table && block_of(content, cell).family == content.blocks[0].family),
          cell);
  }
  BOOST_TEST((!block_of(content, "Outside").table &&
              block_of(content, "Outside").family != content.blocks[0].family));
}

BOOST_AUTO_TEST_CASE(a_title_is_centred_and_an_address_is_flush_right) {
  write(200 - 9 * 4, 30, "Statement", 16);
  write_up_to(370, 60, "Example Trading Ltd");
  write_up_to(370, 72, "Sample Street");
  write(30, 120, "Dear customer");
  const Content content = read();
  BOOST_TEST((block_of(content, "Statement").anchor == Anchor::centre));
  BOOST_TEST((block_of(content, "Example").anchor == Anchor::right));
  BOOST_TEST((block_of(content, "Sample").anchor == Anchor::right));
  BOOST_TEST((block_of(content, "Dear").anchor == Anchor::left));
}

BOOST_AUTO_TEST_CASE(figures_of_one_width_all_keep_to_the_edge_of_their_heading) {
  write_up_to(280, 20, "Unit price");
  for (int row = 1; row <= 9; ++row) {
    write(30, 20 + 28 * row, "Bolt");
    write_up_to(280, 20 + 28 * row, "19.4" + std::to_string(row));
    write_up_to(370, 20 + 28 * row, "each");
  }
  const Content content = read();
  for (int row = 1; row <= 9; ++row)
    BOOST_TEST((block_of(content, "19.4" + std::to_string(row)).anchor == Anchor::right), row);
}

BOOST_AUTO_TEST_CASE(headings_of_one_size_are_a_family_however_far_apart) {
  for (const auto& [y, heading] : {std::pair(30.0, "Terms"), {200.0, "Delivery"}}) {
    write(30, y, heading, 14);
    write(30, y + 20, "some words that fill a line of this text");
    write(30, y + 32, "and then a few more.");
  }
  const Content content = read();
  BOOST_TEST(block_of(content, "Terms").family == block_of(content, "Delivery").family);
  BOOST_TEST(block_of(content, "Terms").family != block_of(content, "some").family);
  BOOST_TEST(content.blocks.back().family == block_of(content, "some").family);
}

BOOST_AUTO_TEST_SUITE_END()
