#include "emulator/emulator.h"

#include <stdexcept>
#include <utility>

#include "emulator/ansi/printer.h"
#include "emulator/listing.h"
#include "emulator/model_350/printer.h"
#include "emulator/model_703/printer.h"
#include "emulator/sprinter/printer.h"

namespace centronics::emulator {
namespace {

std::unique_ptr<Printer> make_listing_printer(const Setup& setup, Listing* listing) {
  if (const auto dialect = ansi::find_dialect(setup)) {
    return std::make_unique<ansi::AnsiPrinter>(*dialect, setup, listing);
  }
  if (setup.model == "350") return std::make_unique<model_350::Printer350>(setup, listing);
  if (setup.model == "703") return std::make_unique<Printer703>(setup, listing);
  if (setup.model == "sprinter40") return std::make_unique<sprinter::SprinterPrinter>(setup, listing);
  throw std::invalid_argument("There is no emulator for model \"" + setup.model +
                              "\". Choose 350, 351, 351-3, 352, 353, 703 or sprinter40.");
}

}  // namespace

std::unique_ptr<Printer> make_printer(const Setup& setup) { return make_listing_printer(setup, nullptr); }

Paper print(const Setup& setup, std::string_view bytes) {
  const auto printer = make_printer(setup);
  printer->receive_file(bytes);
  printer->end_job();
  return std::move(*printer).take_paper();
}

std::vector<Command> explain(const Setup& setup, std::string_view bytes) {
  Listing listing;
  const auto printer = make_listing_printer(setup, &listing);
  printer->receive_file(bytes);
  printer->end_job();
  return listing;
}

}  // namespace centronics::emulator
