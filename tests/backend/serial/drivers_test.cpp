// Each port here behaves as the source of its Linux driver says.

#include <boost/test/unit_test.hpp>

#include "backend/port_rivals.h"
#include "backend/serial/line_format.h"
#include "backend/serial/tty_line.h"
#include "tests/backend/cups/backend_run.h"
#include "tests/support/machine.h"

using namespace centronics;
using support::Machine;

namespace {

/// What is on the wire is not always what is reported.
struct Uart {
  PortDriver driver;
  std::function<LineFormat(LineFormat)> sends;
  std::function<LineFormat(LineFormat)> reports = sends;
};

LineFormat as_asked(LineFormat format) { return format; }

const Uart honest{PortDriver::other, as_asked};
const Uart old_ch340{PortDriver::ch341, [](LineFormat format) { return LineFormat{.baud = format.baud}; },
                     as_asked};
const Uart old_ch340_on_a_mac{PortDriver::unknown, old_ch340.sends, as_asked};
const Uart mini_uart{PortDriver::mini_uart, [](LineFormat format) {
                       return LineFormat{.baud = format.baud, .bits = std::max(format.bits, 7)};
                     }};

/// A byte's bits in the order in which they leave, and then the idle wire.
std::string frame_of(unsigned byte, const LineFormat& format) {
  std::string bits = "0";
  for (int bit = 0; bit < format.bits; ++bit) bits += (byte >> bit & 1) != 0 ? '1' : '0';
  const bool odd_ones = std::ranges::count(bits, '1') % 2 != 0;
  if (format.parity != Parity::none) bits += odd_ones == (format.parity == Parity::even) ? '1' : '0';
  bits.resize(12, '1');
  return bits;
}

void check_wire(const Uart& uart, const LineFormat& wanted) {
  LineFormat real;
  const auto set = [&](const LineFormat& format) {
    real = uart.sends(format);
    return uart.reports(format);
  };
  const LineFormat agreed = agree_format(wanted, set, uart.driver, "/dev/a");
  if (uart.driver != PortDriver::unknown) BOOST_TEST(agreed.frame_bits() == real.frame_bits());
  for (unsigned byte = 0; byte < 1U << wanted.bits; ++byte) {
    const char sent =
        agreed.bits == wanted.bits ? static_cast<char>(byte) : widen(static_cast<char>(byte), wanted);
    BOOST_TEST_REQUIRE(frame_of(static_cast<unsigned char>(sent), real) == frame_of(byte, wanted));
  }
}

auto says(const std::string& words) {
  return [=](const PortError& error) { return std::string(error.what()).find(words) != std::string::npos; };
}

}  // namespace

BOOST_AUTO_TEST_SUITE(port_drivers)

BOOST_AUTO_TEST_CASE(every_short_format_is_right_on_the_wire_of_every_port) {
  for (const Uart& uart : {honest, old_ch340, old_ch340_on_a_mac, mini_uart}) {
    for (const int stop_bits : {1, 2}) {
      check_wire(uart, {.stop_bits = stop_bits});
      for (const Parity parity : {Parity::none, Parity::odd, Parity::even}) {
        for (const int bits : {6, 7})
          check_wire(uart, {.bits = bits, .parity = parity, .stop_bits = stop_bits});
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_frame_is_lengthened_only_for_a_port_that_is_in_doubt) {
  BOOST_TEST(agree_format({.bits = 7}, as_asked, PortDriver::other, "/dev/a").frame_bits() == 9);
  BOOST_TEST(agree_format({.bits = 7}, as_asked, PortDriver::ch341, "/dev/a").frame_bits() == 10);
  BOOST_TEST(agree_format({.bits = 7, .parity = Parity::odd}, as_asked, PortDriver::other, "/dev/a").bits ==
             8);
}

BOOST_AUTO_TEST_CASE(the_mini_uart_has_no_room_for_parity_after_8_bits) {
  BOOST_CHECK_EXCEPTION(agree_format({.parity = Parity::odd}, mini_uart.reports, mini_uart.driver, "/dev/a"),
                        PortError, says("bits=8 and parity=none"));
}

BOOST_AUTO_TEST_CASE(a_port_with_one_stop_bit_is_given_the_time_of_two) {
  const support::Terminal terminal;
  const TtyLine line(PortFile(terminal.path(), PortKind::serial), {.bits = 8, .stop_bits = 2},
                     PortDriver::ch341, "/dev/a");
  BOOST_TEST(line.lacks_stop_bit());
  BOOST_TEST(line.frame_bits() == 11);
}

BOOST_AUTO_TEST_CASE(a_busy_line_that_the_driver_cannot_read_is_refused_with_the_remedy) {
  const support::Terminal terminal;
  const auto open = [&](PortDriver driver, Flow flow) {
    const TtyLine line(PortFile(terminal.path(), PortKind::serial), {.flow = flow}, driver, "/dev/a");
  };
  BOOST_CHECK_EXCEPTION(open(PortDriver::cdc_acm, Flow::cts), PortError, says("use flow=dsr or flow=dcd"));
  for (const Flow flow : {Flow::dsr, Flow::dcd}) {
    BOOST_CHECK_EXCEPTION(open(PortDriver::mini_uart, flow), PortError, says("use flow=cts"));
    BOOST_CHECK_NO_THROW(check_busy_line(PortDriver::cdc_acm, flow, "/dev/a"));
  }
  BOOST_CHECK_NO_THROW(check_busy_line(PortDriver::mini_uart, Flow::cts, "/dev/a"));
  BOOST_CHECK_NO_THROW(open(PortDriver::cdc_acm, Flow::soft));
}

BOOST_FIXTURE_TEST_CASE(a_driver_is_found_by_any_name_of_its_port, Machine) {
  const auto add = [&](const std::string& tty, const std::string& device, const std::string& driver) {
    put("dev/" + tty);
    link("sys/devices/" + device + "/driver", "../../bus/drivers/" + driver);
    link("sys/class/tty/" + tty + "/device", "../../../devices/" + device);
  };
  add("ttyUSB0", "1-1/1-1:1.0/ttyUSB0", "ch341-uart");
  add("ttyUSB1", "1-2/1-2:1.0/ttyUSB1", "ftdi_sio");
  add("ttyACM0", "1-3/1-3:1.0", "cdc_acm");
  add("ttyS0", "fe215040.serial/fe215040.serial:0/fe215040.serial:0.0", "port");
  link("sys/devices/fe215040.serial/driver", "../../bus/platform/drivers/bcm2835-aux-uart");
  link("dev/serial0", "ttyS0");
  put("dev/pts/0");
  const auto driver_of = [&](const std::string& name) { return port_driver(file("dev/" + name), path()); };
  BOOST_TEST((driver_of("ttyUSB0") == PortDriver::ch341));
  BOOST_TEST((driver_of("ttyUSB1") == PortDriver::other));
  BOOST_TEST((driver_of("ttyACM0") == PortDriver::cdc_acm));
  BOOST_TEST((driver_of("serial0") == PortDriver::mini_uart));
  BOOST_TEST((driver_of("pts/0") == PortDriver::unknown && driver_of("gone") == PortDriver::unknown));
}

BOOST_FIXTURE_TEST_CASE(a_service_is_named_only_if_it_has_the_adapter, Machine) {
  put("dev/ttyUSB0");
  put("dev/ttyUSB1");
  put("proc/7/comm", "ModemManager\n");
  link("proc/7/fd/9", std::filesystem::canonical(file("dev/ttyUSB0")));
  put("proc/8/comm", "brltty\n");
  link("proc/8/fd/0", "/dev/null");
  const auto rival = [&](const std::string& name) { return rival_for(file("dev/" + name), path()); };
  BOOST_TEST(rival("ttyUSB0").starts_with("ModemManager has taken it."));
  BOOST_TEST(rival("ttyUSB1") == "");
  BOOST_TEST(rival("ttyUSB2") == "");

  link("proc/8/fd/5", "/dev/bus/usb/001/004");
  BOOST_TEST(rival("ttyUSB2").starts_with("brltty has taken a USB device."));
  BOOST_TEST(rival("ttyUSB1") == "");
  // As for a user who may not see its files.
  std::filesystem::remove_all(file("proc/8/fd"));
  BOOST_TEST(rival("ttyUSB2").starts_with("brltty is running, and may have taken it."));
}

BOOST_AUTO_TEST_SUITE_END()
