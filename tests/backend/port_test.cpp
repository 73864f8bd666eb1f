#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <string>

#ifdef __linux__
#include <sys/sysmacros.h>
#endif

#include "backend/device.h"
#include "backend/port_file.h"
#include "backend/serial/line_format.h"
#include "backend/serial/tty_setup.h"
#include "tests/backend/cups/backend_run.h"
#include "tests/support/cannot_run.h"
#include "tests/support/machine.h"

using namespace centronics;
using support::Machine;

namespace {

auto says(const std::string& words) {
  return [=](const PortError& error) { return std::string(error.what()).find(words) != std::string::npos; };
}

DeviceUri parse(const std::string& rest) { return parse_uri("centronics:" + rest, default_model()); }

}  // namespace

BOOST_AUTO_TEST_CASE(a_bare_uri_gets_the_models_factory_settings) {
  const SerialSettings ansi = parse("/dev/a").serial;
  BOOST_TEST((ansi.baud == 9600 && ansi.bits == 7 && ansi.parity == Parity::none && ansi.busy_high));
  BOOST_TEST((ansi.flow == Flow::soft && ansi.status == StatusUse::if_answered && !ansi.one_line_buffer));
  const SerialSettings controller = parse("/dev/a?model=350&status=auto").serial;
  BOOST_TEST((controller.bits == 8 && controller.parity == Parity::none && controller.flow == Flow::soft));
  BOOST_TEST((controller.status == StatusUse::off));
  const SerialSettings sprinter = parse("/dev/a?model=sprinter40").serial;
  BOOST_TEST(
      (sprinter.bits == 8 && sprinter.stop_bits == 2 && sprinter.flow == Flow::dsr && !sprinter.busy_high));
  BOOST_TEST((sprinter.status == StatusUse::off && sprinter.one_line_buffer));
}

BOOST_AUTO_TEST_CASE(a_uri_may_be_written_as_for_the_serial_backend) {
  const DeviceUri uri = parse("///dev/a%20b+c?baud=134%2e5+bits=6+parity=even&flow=hard&busy=low&model=353");
  BOOST_TEST(uri.path == "/dev/a b+c");
  BOOST_TEST(uri.model->id == "353");
  BOOST_TEST((uri.serial.baud == 134.5 && uri.serial.bits == 6 && uri.serial.parity == Parity::even));
  BOOST_TEST((uri.serial.flow == Flow::cts && !uri.serial.busy_high));
  BOOST_TEST(uri.serial_keys.size() == 5U);
}

BOOST_AUTO_TEST_CASE(a_bad_uri_is_refused_with_a_remedy) {
  for (const auto& [rest, words] :
       {std::pair{"", "names no port"},
        {"//host/dev/a", "names no port"},
        {"/dev/a%0", "%25"},
        {"/dev/a%00", "%25"},
        {"/dev/a?baud=115200", "/dev/a has baud=115200. Use one of: 50, 75, 110, 134.5,"},
        {"/dev/a?bits", "6, 7, 8"},
        {"/dev/a?stop=1&stop=2", "twice"},
        {"/dev/a?model=9", "sprinter40"},
        {"/dev/a?model=sprinter40&flow=soft", "BUSY"},
        {"/dev/a?model=703&status=required", "Remove"}}) {
    BOOST_TEST_CONTEXT(rest) { BOOST_CHECK_EXCEPTION(parse(rest), PortError, says(words)); }
  }
}

BOOST_AUTO_TEST_CASE(a_port_that_keeps_or_rounds_its_speed_is_an_error) {
  const auto stuck_at = [](double baud) {
    return [=](LineFormat format) {
      format.baud = baud;
      return format;
    };
  };
  BOOST_CHECK_EXCEPTION(agree_format({.baud = 300}, stuck_at(9600), PortDriver::other, "/dev/a"), PortError,
                        says("/dev/a runs at 9600 baud when asked for 300"));
  BOOST_CHECK_THROW(agree_format({.baud = 2000}, stuck_at(1800), PortDriver::other, "/dev/a"), PortError);
  BOOST_TEST(agree_format({.baud = 9600}, stuck_at(9615), PortDriver::other, "/dev/a").baud == 9615);
}

BOOST_AUTO_TEST_CASE(rates_without_a_name_read_back_from_a_terminal) {
#ifdef CENTRONICS_EMULATED
  support::left_out("QEMU knows only the rates that have names");
#else
  const support::Terminal terminal;
  for (const double baud : {50, 2000, 3600, 7200, 19200})
    BOOST_TEST(set_up_tty(terminal.port(), {.baud = baud}).baud == baud);
#endif
}

BOOST_AUTO_TEST_CASE(a_widened_frame_has_its_true_length) {
  const auto any = [](const LineFormat& format) { return format; };
  const auto only_8_bits = [](const LineFormat& format) { return LineFormat{.stop_bits = format.stop_bits}; };
  BOOST_TEST(agree_format({.bits = 7}, any, PortDriver::other, "/dev/a").frame_bits() == 9);
  BOOST_TEST(agree_format({.bits = 7}, only_8_bits, PortDriver::other, "/dev/a").frame_bits() == 10);
  BOOST_TEST(widen('\x03', {.bits = 6, .parity = Parity::even}) == '\x83');
  BOOST_TEST(widen('\x03', {.bits = 6, .parity = Parity::odd}) == '\xC3');
}

BOOST_AUTO_TEST_CASE(a_port_is_locked_until_it_is_closed) {
  const support::Terminal terminal;
  {
    const PortFile first(terminal.path(), PortKind::serial);
    BOOST_CHECK_THROW(PortFile(terminal.path(), PortKind::serial), PortBusy);
  }
  BOOST_CHECK_NO_THROW(PortFile(terminal.path(), PortKind::serial));
}

BOOST_FIXTURE_TEST_CASE(a_uucp_lock_counts_while_its_holder_lives, Machine) {
  put("dev/ttyUSB0");
  link("dev/alias", "ttyUSB0");
  BOOST_TEST(uucp_lock_holder(file("dev/alias"), path()) == 0);
  put("LCK..ttyUSB0", "   " + std::to_string(getpid()) + "\n");
  BOOST_TEST(uucp_lock_holder(file("dev/alias"), path()) == getpid());
  put("LCK..ttyUSB0", "2000000000\n");
  BOOST_TEST(uucp_lock_holder(file("dev/alias"), path()) == 0);
}

BOOST_FIXTURE_TEST_CASE(ports_are_told_from_consoles_and_other_devices, Machine) {
#ifndef __linux__
  support::left_out("only Linux has these device numbers");
#else
  put("sys/class/tty/console/active", "tty0 ttyS0\n");
  link("sys/dev/char/4:64", "../../class/tty/ttyS0");
  link("sys/dev/char/180:0", "../../class/usbmisc/hiddev0");
  link("sys/dev/char/180:40", "../../class/usbmisc/lp1");
  put("sys/class/tty/ttyAMA0/device/uevent");
  link("sys/class/tty/ttyAMA0/subsystem", "../../tty");
  link("sys/dev/char/204:64", "../../class/tty/ttyAMA0");
  const auto kind = [&](unsigned driver, unsigned unit) { return port_kind(makedev(driver, unit), path()); };
  BOOST_TEST(
      (kind(6, 0) == PortKind::lp && kind(99, 0) == PortKind::ppdev && kind(180, 40) == PortKind::usblp));
  for (const auto& [driver, unit] : {std::pair{4, 65}, {188, 0}, {136, 3}, {204, 64}})
    BOOST_TEST((kind(driver, unit) == PortKind::serial), driver << ':' << unit);
  for (const auto& [driver, unit] :
       {std::pair{1, 1}, {4, 1}, {4, 64}, {5, 0}, {5, 1}, {5, 2}, {10, 130}, {180, 0}})
    BOOST_TEST(!kind(driver, unit), driver << ':' << unit);
#endif
}

BOOST_FIXTURE_TEST_CASE(discovery_lists_real_ports_by_their_stable_names, Machine) {
  for (const std::string name : {"lp0", "parport0", "tty1", "ttyS0", "ttyS1", "ttyUSB0", "usb/lp0", "usb/lp1",
                                 "usb/hiddev0", "cu.usbserial", "cu.Bluetooth-Incoming-Port"})
    put("dev/" + name);
  for (const auto& [name, type] : {std::pair{"ttyS0", "4\n"}, {"ttyS1", "0\n"}}) {
    put(std::string("sys/class/tty/") + name + "/device/uevent");
    put(std::string("sys/class/tty/") + name + "/type", type);
  }
  put("sys/devices/1-1/idVendor", "0403\n");
  put("sys/devices/1-1/manufacturer", "FTDI\n");
  put("sys/devices/1-1/product", "FT232R\n");
  put("sys/devices/1-1/1-1:1.0/ttyUSB0/uevent");
  link("sys/class/tty/ttyUSB0/device", "../../../devices/1-1/1-1:1.0/ttyUSB0");
  link("dev/serial/by-id/usb-FTDI#1", "../../ttyUSB0");
  put("sys/class/usbmisc/lp1/device/ieee1284_id", "MFG:Acme;MDL:Laser;CMD:PCL;");

  std::string listing;
  for (const FoundPort& port : find_ports(path())) listing += port.uri + " " + port.description + "\n";
  BOOST_TEST(listing ==
             "centronics:/dev/lp0 Parallel port (lp0)\n"
             "centronics:/dev/ttyS0 Serial port (ttyS0)\n"
             "centronics:/dev/serial/by-id/usb-FTDI%231 USB serial adapter (FTDI FT232R)\n"
             "centronics:/dev/parport0 Parallel port, each byte acknowledged (parport0)\n"
             "centronics:/dev/cu.usbserial Serial port (cu.usbserial)\n"
             "centronics:/dev/usb/lp0 USB parallel cable (lp0)\n");
}

BOOST_AUTO_TEST_CASE(a_macs_ports_are_known_by_their_names_alone) {
  for (const char* path : {"/dev/cu.usbserial-A1", "/dev/tty.usbmodem1", "/dev/ttys003"})
    BOOST_TEST((port_kind_by_name(path) == PortKind::serial), path);
  for (const char* path : {"/dev/console", "/dev/cu.debug-console", "/dev/rdisk0", "/dev/tty", "/tmp/cu.a",
                           "/dev/cu.a/../rdisk0"})
    BOOST_TEST(!port_kind_by_name(path), path);
}

BOOST_FIXTURE_TEST_CASE(a_usb_cable_that_has_lost_its_driver_is_noticed, Machine) {
  put("sys/bus/usb/devices/1-1:1.0/bInterfaceClass", "ff\n");
  BOOST_TEST(!has_unbound_usb_printer(path()));
  put("sys/bus/usb/devices/1-2:1.0/bInterfaceClass", "07\n");
  BOOST_TEST(has_unbound_usb_printer(path()));
  link("sys/bus/usb/devices/1-2:1.0/driver", "../../drivers/usblp");
  BOOST_TEST(!has_unbound_usb_printer(path()));
}
