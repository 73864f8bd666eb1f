#include "emulator/emulator.h"

#include <stdexcept>
#include <utility>

#include "emulator/ansi/printer.h"
#include "emulator/listing.h"

namespace centronics::emulator {
namespace {

std::unique_ptr<Printer> make_listing_printer(const Setup& setup, Listing* listing) {
  if (const auto dialect = ansi::find_dialect(setup)) {
    return std::make_unique<ansi::AnsiPrinter>(*dialect, setup, listing);
  }
  throw std::invalid_argument("There is no emulator for model \"" + setup.model +
                              "\". Choose 351, 351-3, 352 or 353.");
}

}  // namespace

std::unique_ptr<Printer> make_printer(const Setup& setup) { return make_listing_printer(setup, nullptr); }

Paper print(const Setup& setup, std::string_view bytes) {
  const auto printer = make_printer(setup);
  printer->receive(bytes);
  printer->end_job();
  return std::move(*printer).take_paper();
}

std::vector<Command> explain(const Setup& setup, std::string_view bytes) {
  Listing listing;
  const auto printer = make_listing_printer(setup, &listing);
  printer->receive(bytes);
  printer->end_job();
  return listing;
}

}  // namespace centronics::emulator
