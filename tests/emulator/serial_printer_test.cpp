#include "emulator/serial_printer.h"

#include <boost/test/unit_test.hpp>

#include "emulator/output_tray.h"

using namespace centronics::emulator;

namespace {

struct Desk {
  explicit Desk(const std::string& model = "351")
      : printer(make_printer({.model = model})), serial(*printer, serial_input(model)) {}

  /// Sets the head to work, so that what follows stays in the buffer.
  void occupy() { serial.receive("A\r"); }

  std::unique_ptr<Printer> printer;
  SerialPrinter serial;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(serial_printer)

BOOST_AUTO_TEST_CASE(a_353_says_xoff_with_512_free_and_xon_with_256_held) {
  Desk desk("353");
  desk.occupy();
  desk.serial.receive(std::string(3583, '\n'));
  BOOST_TEST(desk.serial.take_replies().empty());
  desk.serial.receive("\n");
  BOOST_TEST(desk.serial.take_replies() == "\x93");
  desk.serial.take_printed();
  while (desk.serial.busy()) desk.serial.run(0.01);
  BOOST_TEST(desk.serial.take_printed().size() == 3584U - 256);
  BOOST_TEST(desk.serial.take_replies() == "\x91");
}

BOOST_AUTO_TEST_CASE(a_full_351_loses_bytes_but_answers_a_status_request) {
  Desk desk;
  desk.occupy();
  desk.serial.receive(std::string(2050, '\n') + "\x10");
  desk.serial.receive("\x05");
  BOOST_TEST(desk.serial.lost() == 2U);
  BOOST_TEST(desk.serial.take_replies() == "\x93\x90\x84");
}

BOOST_AUTO_TEST_CASE(bytes_that_were_fetched_late_are_not_lost) {
  Desk desk;
  desk.serial.receive_late("A\r" + std::string(3000, '\n'));
  BOOST_TEST(desk.serial.lost() == 0U);
  desk.serial.run(1000);
  desk.occupy();
  desk.serial.receive(std::string(2049, '\n'));
  BOOST_TEST(desk.serial.lost() == 1U);
}

BOOST_AUTO_TEST_CASE(bit_7_is_not_data_on_a_7_bit_link) {
  Desk desk;
  desk.serial.receive("\xC1\x90\x85\x8D");
  BOOST_TEST(desk.serial.take_printed() == "A\r");
  BOOST_TEST(desk.serial.take_replies() == "\x90\x80");
}

BOOST_AUTO_TEST_CASE(printing_stops_at_the_end_of_the_paper_and_resumes_at_the_same_byte) {
  Desk desk;
  desk.serial.run_out_after(11);
  desk.serial.receive("A\r\fB\r\f");
  desk.serial.run(100);
  desk.serial.receive("\x10\x05");
  BOOST_TEST(desk.serial.take_printed() == "A\r\f");
  BOOST_TEST(desk.serial.take_replies() == "\x93\x90\x81");
  desk.serial.reload();
  desk.serial.run(100);
  BOOST_TEST(desk.serial.take_printed() == "B\r\f");
  BOOST_TEST(desk.serial.take_replies() == "\x91");
}

BOOST_AUTO_TEST_CASE(a_sprinter_is_silent_and_deaf_while_it_prints_a_line) {
  Desk desk("sprinter40");
  desk.serial.receive("ONE\rTW");
  BOOST_TEST(desk.serial.lost() == 2U);
  desk.serial.run(0.24);
  BOOST_TEST(desk.serial.busy());
  desk.serial.run(0.02);
  BOOST_TEST(!desk.serial.busy());
  BOOST_TEST(desk.serial.take_replies().empty());
}

BOOST_AUTO_TEST_CASE(the_tray_hands_over_each_form_once_and_leaves_no_marks_in_the_printer) {
  Desk desk;
  OutputTray tray(*desk.printer, 11);
  desk.printer->receive("A\r");
  BOOST_TEST(tray.collect(false).empty());
  desk.printer->receive("B\r\f\nC\r");
  const auto first = tray.collect(false);
  BOOST_TEST_REQUIRE(first.size() == 1U);
  BOOST_TEST(first[0].paper.glyphs.size() == 2U);
  BOOST_TEST(desk.printer->paper().glyphs.empty());
  const auto second = tray.collect(true);
  BOOST_TEST_REQUIRE(second.size() == 1U);
  BOOST_TEST(second[0].number == 2);
  BOOST_TEST(second[0].paper.glyphs.at(0).y == 1.0 / 6, boost::test_tools::tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(endless_overstriking_does_not_fill_the_tray) {
  Desk desk;
  OutputTray tray(*desk.printer, 11);
  for (int pass = 0; pass < 3000; ++pass) desk.printer->receive(std::string(100, 'X') + "\r");
  BOOST_TEST(tray.collect(true).at(0).paper.glyphs.size() == 100U);
}

BOOST_AUTO_TEST_SUITE_END()
