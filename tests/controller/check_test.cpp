#include "controller/check.h"

#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "encoder/model_350/frame.h"
#include "tests/controller/images.h"

namespace centronics::test {

using cram::check_image;
using cram::Fault;

BOOST_AUTO_TEST_SUITE(frame_checks)

BOOST_AUTO_TEST_CASE(feeding_fourteen_steps_is_the_documented_frame) {
  std::string out;
  append_frame(out, feed(14));
  const Bytes expected = Bytes{0x02, 0x20, 0x00} + Bytes(7) + Bytes{0x0E} + Bytes(24) + Bytes{0x89, 0x26};
  BOOST_TEST(Bytes(out.begin(), out.end()) == expected);
}

BOOST_AUTO_TEST_CASE(an_unsafe_frame_is_never_written) {
  std::string out = "before";
  BOOST_CHECK_THROW(append_frame(out, pins(2, {0x01, 0x01})), std::logic_error);
  BOOST_TEST(out == "before");
}

BOOST_AUTO_TEST_CASE(an_image_is_32_to_2048_bytes) {
  BOOST_TEST(check_image(Bytes(31)) == Fault::bad_length);
  BOOST_TEST(check_image(Bytes(2048)) == Fault::none);
  BOOST_TEST(check_image(Bytes(2049)) == Fault::bad_length);
}

BOOST_AUTO_TEST_CASE(only_apa_may_have_adjacent_dots) {
  BOOST_TEST(check_image(pins(0, Bytes(1320, 0xFF))) == Fault::none);
  for (const std::uint8_t mode : Bytes{1, 2}) {
    BOOST_TEST(check_image(pins(mode, {0x55, 0xAA, 0x55})) == Fault::none);
    BOOST_TEST(check_image(pins(mode, {0x00, 0x81, 0x80})) == Fault::adjacent_dots);
  }
  BOOST_TEST(check_image(pins(3, {0x01})) == Fault::unknown_mode);
}

BOOST_AUTO_TEST_CASE(normal_mode_leaves_three_columns_in_ten_empty) {
  for (std::size_t column = 0; column < 30; ++column) {
    const Bytes dot = Bytes(column) + Bytes{0x01};
    BOOST_TEST(check_image(pins(1, dot)) == (column % 10 < 7 ? Fault::none : Fault::dots_in_gap));
    BOOST_TEST(check_image(pins(2, dot)) == Fault::none);
  }
}

BOOST_AUTO_TEST_CASE(a_line_ends_within_the_heads_travel) {
  const auto holds = [](const Bytes& arguments, std::size_t count) {
    return check_image(arguments + Bytes(count, 'A')) == Fault::none &&
           check_image(arguments + Bytes(count + 1, 'A')) == Fault::line_too_long;
  };
  BOOST_TEST(holds(pins(0, {}), 1320));
  BOOST_TEST(holds(with(pins(0, {}), {{0x10, 1}}), 1200));
  BOOST_TEST(holds(text({}), 132));
  BOOST_TEST(holds(with(text({}), {{0x0F, 3}}), 158));
  BOOST_TEST(holds(with(text({}), {{0x0F, 4}}), 176));
  BOOST_TEST(holds(with(text({}), {{0x0F, 5}}), 198));
  BOOST_TEST(holds(with(text({}), {{0x0F, 6}}), 220));
  BOOST_TEST(holds(with(text({}), {{0x09, 0x30}}), 66));
  BOOST_TEST(holds(with(text({}), {{0x10, 1}}), 120));
}

BOOST_AUTO_TEST_CASE(a_font_has_no_adjacent_dots_on_any_of_nine_pins) {
  BOOST_TEST(check_image(font({0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0xD5, 0xFF})) == Fault::none);
  BOOST_TEST(check_image(font({0, 0, 0, 0, 0, 0x10, 0x10})) == Fault::adjacent_dots_in_font);
  BOOST_TEST(check_image(font(Bytes(2015) + Bytes{0x60})) == Fault::adjacent_dots_in_font);
}

BOOST_AUTO_TEST_CASE(a_font_is_read_only_as_it_was_checked) {
  BOOST_TEST(check_image(with(text({'A'}), {{0x1F, 7}})) == Fault::none);
  BOOST_TEST(check_image(with(text({'A'}), {{0x1F, 8}})) == Fault::wide_matrix);
  BOOST_TEST(check_image(with(text({'A'}), {{0x0F, 0x10}})) == Fault::wide_matrix);
  BOOST_TEST(check_image(with(text({'A'}), {{0x11, 9}})) == Fault::unknown_mode);
  BOOST_TEST(check_image(text({'A', 0, 4})) == Fault::none);
  for (const std::uint8_t code : Bytes{1, 2, 3})
    BOOST_TEST(check_image(text({code})) == Fault::reserved_code);
  BOOST_TEST(check_image(with(font({}), {{0x05, 1}, {0x06, 1}, {0x10, 1}})) == Fault::font_with_events);
}

BOOST_AUTO_TEST_CASE(fanfold_goes_back_half_an_inch_at_most) {
  BOOST_TEST(check_image(image_of({{0x05, 60}, {0x07, 60}, {0x0A, 60}})) == Fault::none);
  BOOST_TEST(check_image(image_of({{0x05, 61}})) == Fault::reverse_too_far);
  BOOST_TEST(check_image(image_of({{0x07, 200}, {0x0A, 61}})) == Fault::reverse_too_far);
  BOOST_TEST(check_image(image_of({{0x05, 40}, {0x0A, 40}})) == Fault::reverse_too_far);
  BOOST_TEST(check_image(image_of({{0x05, 200}, {0x10, 1}})) == Fault::none);
}

BOOST_AUTO_TEST_CASE(what_the_specification_leaves_open_is_refused) {
  for (const std::size_t address : Bytes{0x00, 0x04, 0x0E, 0x0F, 0x10, 0x12, 0x1E}) {
    BOOST_TEST(check_image(image_of({{address, 0x20}})) == Fault::reserved_bits);
  }
  for (const std::uint8_t pitch : Bytes{1, 2, 7}) {
    BOOST_TEST(check_image(with(text({'A'}), {{0x0F, pitch}})) == Fault::unknown_pitch);
  }
  BOOST_TEST(check_image(image_of({{0x09, 0x01}})) == Fault::test_or_override);
  BOOST_TEST(check_image(image_of({{0x09, 0x08}})) == Fault::test_or_override);
  BOOST_TEST(check_image(image_of({{0x0D, 0x10}})) == Fault::too_many_steps);
  BOOST_TEST(check_image(with(pins(2, {1}), {{0x09, 0x30}})) == Fault::styled_graphics);
  BOOST_TEST(check_image(with(pins(2, {1}), {{0x09, 0x50}})) == Fault::styled_graphics);
  BOOST_TEST(check_image(image_of({}, {0xFF})) == Fault::data_without_print);
}

BOOST_AUTO_TEST_CASE(a_reverse_feed_that_claims_a_cut_sheet_counts_against_fanfold_after_it) {
  std::array<std::uint8_t, 0x20> sheet{};
  sheet[0x0A] = 180;
  sheet[0x10] = 1;
  std::array<std::uint8_t, 0x20> fanfold{};
  fanfold[0x05] = 2;
  centronics::cram::ReverseLimit limit;
  BOOST_TEST(limit.follow(fanfold));
  BOOST_TEST(limit.follow(sheet));
  BOOST_TEST(!limit.follow(fanfold));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics::test
