#include <boost/crc.hpp>

#include "controller/bridge_705.h"
#include "controller/controller.h"
#include "tests/backend/serial/simulation.h"
#include "tests/controller/simulated_350.h"
#include "tests/released/describe.h"
#include "tests/released/records.h"
#include "tests/support/printing.h"

using namespace released;
namespace cram = centronics::cram;

namespace {

const Words captures{"text", "graphics", "cut-sheet"};

std::string frames_of(const std::string& capture) { return contents_of("frames/" + capture + ".prn"); }

void check_paper(const std::string& capture, const std::string& frames) {
  const auto paper = support::print_cleanly({.model = "350", .cut_sheets = capture == "cut-sheet"}, frames);
  BOOST_TEST(split(listing_of(paper), '\n') == lines_of("frames/" + capture + ".paper"),
             boost::test_tools::per_element());
}

/// An owner's board. It writes down as a frame what the printer finds in C-RAM each time, for the emulator.
class Board final : public cram::Memory, public cram::Panel {
 public:
  explicit Board(bool bridged) : bridged_(bridged) {}

  std::uint8_t read(std::size_t address) noexcept override { return bus().read(address); }
  void write(std::size_t address, std::uint8_t value) noexcept override { bus().write(address, value); }
  void hand_over() noexcept override {
    std::string image;
    // The printer writes the first five bytes, and a host sends them as zeros.
    for (std::size_t at = 0; at < 2048; ++at) image += at < 5 ? '\0' : static_cast<char>(printer.read(at));
    image.resize(std::max<std::size_t>(32, image.find_last_not_of('\0') + 1));
    image.insert(0, word(image.size()));
    boost::crc_xmodem_t crc;
    crc.process_bytes(image.data(), image.size());
    handed_over += '\x02' + image + word(crc.checksum());
    printer.hand_over();
  }

  void refused(cram::Fault /*fault*/) noexcept override { ++complaints; }
  void wait_for_operator(std::uint8_t /*printer_status*/) noexcept override { ++complaints; }

  centronics::test::Simulated350 printer;
  std::string handed_over;
  int complaints = 0;

 private:
  static std::string word(std::size_t number) {
    return {static_cast<char>(number & 0xFF), static_cast<char>(number >> 8)};
  }
  cram::Memory& bus() { return bridged_ ? static_cast<cram::Memory&>(bridge_) : printer; }

  bool bridged_;
  centronics::test::Simulated705 bridge_{printer};
};

}  // namespace

BOOST_AUTO_TEST_SUITE(released_frames)

BOOST_AUTO_TEST_CASE(give_the_same_paper_on_the_emulator) {
  for (const std::string& capture : captures) {
    BOOST_TEST_CONTEXT(capture) { check_paper(capture, frames_of(capture)); }
  }
}

BOOST_AUTO_TEST_CASE(pass_the_backends_checks_unchanged) {
  for (const std::string& capture : captures) {
    serial_simulation::Host host;
    host.job = frames_of(capture);
    serial_simulation::Bench bench;
    bench.settings = {.bits = 8, .status = centronics::StatusUse::off};
    const centronics::PrintSettings settings{.model = centronics::find_model("350"),
                                             .cut_sheets = capture == "cut-sheet"};
    BOOST_TEST((deliver(host, bench, settings) == centronics::Delivery::whole), capture);
    BOOST_TEST((bench.received == frames_of(capture)), capture);
  }
}

BOOST_AUTO_TEST_CASE(give_the_same_paper_through_the_controller_with_or_without_a_705) {
  for (const std::string& capture : captures) {
    for (const bool bridged : {false, true}) {
      Board board(bridged);
      cram::Bridge705 bridge(board);
      constexpr auto ram = cram::Generator::ram;
      cram::Controller controller(bridged ? static_cast<cram::Memory&>(bridge) : board, board,
                                  {{ram, ram, ram, ram}});
      for (const char byte : frames_of(capture)) controller.take(static_cast<std::uint8_t>(byte));
      controller.flush();
      BOOST_TEST_CONTEXT(capture << (bridged ? " by a 705" : "")) {
        BOOST_TEST(board.complaints == 0);
        BOOST_TEST(!board.printer.harmed);
        check_paper(capture, board.handed_over);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
