#include "emulator/serial_printer.h"
#include "tests/emulator/frames.h"

using namespace std::string_literals;

namespace centronics::emulator::test {
namespace {

std::string feed_14() {
  return "\x02\x20\x00"s + std::string(7, '\0') + '\x0E' + std::string(24, '\0') + "\x89\x26";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_350_frames)

BOOST_AUTO_TEST_CASE(a_literal_frame_feeds_fourteen_steps) {
  const Paper paper = print_clean(the_350, feed_14());
  BOOST_TEST(near(paper.fed, 14.0 / 120));
  BOOST_TEST(near(paper.seconds, 14.0 / 120 / 8));
}

BOOST_AUTO_TEST_CASE(a_damaged_frame_is_reported_and_the_next_one_is_obeyed) {
  std::string flipped = feed_14();
  flipped[10] = 0x0F;
  for (const auto& [damage, rule] :
       {std::pair(flipped, "CRC"), std::pair("\x02\x1F\x00"s, "length"), std::pair("\x02\x01\x08"s, "length"),
        std::pair("\x02\x00"s + '\0', "length"), std::pair("text"s, "outside any frame")}) {
    const Paper paper = print(the_350, damage + feed_14());
    BOOST_TEST(breaks(the_350, damage + feed_14(), rule));
    BOOST_TEST(paper.broken_rules.size() == 1U);
    BOOST_TEST(near(paper.fed, 14.0 / 120));
  }
  BOOST_TEST(breaks(the_350, feed_14().substr(0, 36), "ends inside a frame"));
}

BOOST_AUTO_TEST_CASE(the_five_events_happen_in_order) {
  const Paper paper = print_clean(
      the_350, frame({{0x05, 10}, {0x07, 0x2C}, {0x08, 0xF1}, {0x09, 0x10}, {0x0A, 20}, {0x0C, 5}, {0x0F, 8}},
                     "\0\x81"s));
  BOOST_TEST(near(paper.dots.at(0).x, 0.01));
  BOOST_TEST(near(paper.dots.at(0).y, 290.0 / 120));
  BOOST_TEST(near(paper.dots.at(1).y, 290.0 / 120 + 7 * 14.0 / 8 / 120));
  BOOST_TEST(near(paper.fed, 275.0 / 120));
}

BOOST_AUTO_TEST_CASE(a_cut_sheet_moves_108_steps_an_inch) {
  const Setup sheets{.model = "350", .cut_sheets = true};
  const std::string down = frame({{0x07, 216}, {0x10, 1}});
  BOOST_TEST(near(print_clean(sheets, down + frame({{0x05, 108}, {0x10, 1}})).fed, 1));
  BOOST_TEST(breaks(sheets, down + frame({{0x05, 217}, {0x10, 1}}), "past its first line"));
  BOOST_TEST(breaks(sheets, feed_14(), "for fanfold"));
}

BOOST_AUTO_TEST_CASE(fanfold_goes_back_half_an_inch_at_most) {
  const std::string back = frame({{0x0A, 30}});
  print_clean(the_350, back + back);
  BOOST_TEST(breaks(the_350, back + back + frame({{0x05, 1}}), "half an inch"));
}

BOOST_AUTO_TEST_CASE(only_apa_may_fire_a_pin_in_adjacent_columns) {
  BOOST_TEST(print_clean(the_350, pins(0, std::string(1320, '\xFF'))).dots.size() == 8U * 1320);
  for (const unsigned mode : {1U, 2U}) {
    print_clean(the_350, pins(mode, "\x55\xAA\x55"));
    BOOST_TEST(breaks(the_350, pins(mode, "\x81\x80"), "head damage: adjacent"));
  }
}

BOOST_AUTO_TEST_CASE(normal_mode_keeps_three_columns_in_ten_empty) {
  for (std::size_t column = 10; column < 20; ++column) {
    const std::string band = std::string(column, '\0') + '\1';
    BOOST_TEST(bool(breaks(the_350, pins(1, band), "gap columns")) == (column >= 17));
    print_clean(the_350, pins(2, band));
  }
}

BOOST_AUTO_TEST_CASE(each_mode_has_its_speed_and_apa_prints_one_way) {
  const std::string inch = '\1' + std::string(95, '\0') + '\1' + std::string(50, '\0');
  const auto twice = [](const std::string& job) { return print_clean(the_350, job + job).seconds - 0.15; };
  BOOST_TEST(near(twice(pins(0, inch)), 0.97 * (2 / 3.9 + 1 / 20.0)));
  BOOST_TEST(near(twice(pins(1, inch)), 0.97 * 2 / 20));
  BOOST_TEST(near(twice(pins(2, inch)), 0.97 * 2 / 7.5));
  BOOST_TEST(near(twice(frame({{0x09, 0x10}, {0x0F, 0x88}, {0x11, 2}}, inch)), 0.97 * (2 / 7.5 + 1 / 20.0)));
  BOOST_TEST(near(twice(pins(2, inch) + frame({{0x09, 0x80}})), 0.97 * (2 / 7.5 + 2 / 20.0)));
}

BOOST_AUTO_TEST_CASE(arguments_that_the_specification_does_not_allow_are_reported) {
  BOOST_TEST(breaks(the_350, pins(3, "\1"), "graphics mode"));
  BOOST_TEST(breaks(the_350, pins(0, std::string(1321, '\1')), "13.2 in"));
  BOOST_TEST(breaks(the_350, frame({{0x09, 0x10}, {0x0F, 8}, {0x10, 1}}, std::string(1201, '\1')), "12 in"));
  BOOST_TEST(breaks(the_350, frame({{0x09, 0x30}, {0x0F, 8}}, "\1"), "set in graphics"));
  BOOST_TEST(breaks(the_350, frame({{0x0F, 8}}, "\1"), "does not print"));
  BOOST_TEST(breaks(the_350, frame({{0x0E, 1}}), "status bytes"));
  BOOST_TEST(breaks(the_350, frame({{0x1E, 1}}), "reserved"));
}

BOOST_AUTO_TEST_CASE(frames_may_arrive_in_any_pieces) {
  check_any_pieces(the_350);
  const std::string job = font_with_a("\1") + frame({{0x09, 0x10}}, "A") + "?" + feed_14() + pins(2, "\2\2");
  const auto printer = make_printer(the_350);
  for (const char& byte : job) printer->receive({&byte, 1});
  BOOST_CHECK(printer->paper() == print(the_350, job));
}

BOOST_AUTO_TEST_CASE(random_arguments_with_a_good_crc_are_survived_and_each_listed) {
  for (unsigned seed = 0; seed < 50; ++seed) {
    std::mt19937 random(seed);
    const auto byte = [&] { return static_cast<unsigned>(random() & 0xFF); };
    std::string job;
    for (int count = 0; count < 10; ++count) {
      std::string data(byte(), '\0');
      for (char& code : data) code = static_cast<char>(byte());
      job += frame({{0x09, byte()}, {0x0F, byte()}, {0x11, byte() % 4}, {0x1F, byte() % 16}}, data);
    }
    BOOST_TEST(explain(the_350, job).size() == 10U);
  }
}

BOOST_AUTO_TEST_CASE(a_350_job_is_explained_frame_by_frame) {
  BOOST_TEST(
      listed(the_350, feed_14() + pins(2, "\1\1") + font_with_a("\1") +
                          frame({{0x09, 0xF0}, {0x0C, 20}, {0x0F, 3}}, "A\0A"s)) ==
      "0 frame of 32: feed 14 steps\n"
      "37 frame of 34: print non-APA graphics: 2 columns, 2 inked; "
      "broken rule: head damage: adjacent dots outside APA mode\n"
      "76 frame of 521: load a font, 7 columns wide, into generator 1\n"
      "602 frame of 35: home the head; print at 12 cpi, expanded, underlined: \"A A\"; feed 20 steps\n");
}

BOOST_AUTO_TEST_CASE(the_controller_takes_eight_bits_and_answers_no_status_request) {
  const auto printer = make_printer(the_350);
  SerialPrinter serial(*printer, serial_input("350"));
  serial.receive(pins(0, "\x10\x05\x80"));
  BOOST_TEST(serial.take_replies().empty());
  BOOST_TEST(printer->paper().dots.size() == 4U);
}

BOOST_AUTO_TEST_CASE(the_controller_holds_a_whole_frame_while_another_prints) {
  const auto printer = make_printer(the_350);
  SerialPrinter serial(*printer, serial_input("350"));
  serial.receive(feed_14() + frame({{0x0F, 0x40}}, std::string(2016, '\0')));
  BOOST_TEST(serial.take_replies() == "\x13");
  serial.receive(feed_14());
  serial.run(1);
  BOOST_TEST(serial.take_replies() == "\x11");
  BOOST_TEST(serial.lost() == 0U);
  BOOST_TEST(near(printer->paper().fed, 28.0 / 120));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace centronics::emulator::test
