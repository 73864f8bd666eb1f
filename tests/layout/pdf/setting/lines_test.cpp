#include "layout/pdf/setting/lines.h"

#include <boost/test/unit_test.hpp>

#include "tests/layout/pdf/sketch.h"

using namespace centronics;
using namespace centronics::pdf;

namespace {

struct WrappedSketch : support::Sketch {
  Content content;
  std::vector<Line> lines;

  /// Breaks the page's one block anew at so many characters, and puts a slash between its lines.
  std::string wrap_at(int characters) {
    content = read();
    BOOST_TEST_REQUIRE(content.blocks.size() == 1U);
    lines =
        make_lines(content.blocks, {{.pitch = ten_cpi, .on_grid = true, .measure = ten_cpi * characters}});
    std::string reading;
    for (const Line& line : lines) {
      if (line.continues) reading += '/';
      Ticks end;
      for (const PlacedWord& placed : line.words) {
        reading += std::string((placed.offset - end) / ten_cpi, ' ') + support::text_of(*placed.word);
        end = placed.offset + placed.width;
      }
    }
    return reading;
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(rewrapping, WrappedSketch)

BOOST_AUTO_TEST_CASE(each_line_takes_all_the_words_that_fit_and_they_share_the_old_place) {
  write(30, 30, "Goods remain ours until they are");
  write(30, 42, "paid for in full.");
  BOOST_TEST(wrap_at(17) == "Goods remain ours/until they are/paid for in full.");
  BOOST_TEST((lines[0].source.bottom == 30 && lines[1].source.bottom == 36 && lines[2].source.bottom == 42));
}

BOOST_AUTO_TEST_CASE(an_amount_is_never_broken) {
  write(30, 30, "Pay us 1 250 000 $ by May");
  BOOST_TEST(wrap_at(12) == "Pay us/1 250 000 $/by May");
  BOOST_TEST((least_measure(content.blocks[0], {.pitch = ten_cpi}) == ten_cpi * 11));
}

BOOST_AUTO_TEST_CASE(a_hyphen_at_the_end_of_a_line_stays_and_takes_no_space) {
  write(30, 30, "We send it on a pre-");
  write(30, 42, "printed form.");
  BOOST_TEST(wrap_at(28) == "We send it on a pre-printed/form.");
}

BOOST_AUTO_TEST_CASE(a_hanging_indent_goes_on_to_the_new_lines) {
  write(30, 30, "1. Goods remain ours until they");
  write(44.4, 42, "are paid for in full.");
  BOOST_TEST(wrap_at(16) == "1. Goods remain/ours until/they are paid/for in full.");
  for (const Line& line : lines) BOOST_TEST((line.offset == ten_cpi * (line.continues ? 2 : 0)));
}

BOOST_AUTO_TEST_CASE(a_word_that_is_too_long_stays_whole) {
  write(30, 30, "an acknowledgement is due");
  BOOST_TEST(wrap_at(8) == "an/acknowledgement/is due");
}

BOOST_AUTO_TEST_SUITE_END()
