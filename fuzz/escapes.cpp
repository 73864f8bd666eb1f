// Input: a line of options, and then a job for an Epson, an IBM or a receipt printer.
#include "filters/job/coded_document.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"

namespace centronics::fuzz {

void try_input(std::string_view input) {
  const auto options = take_options(input);
  if (!options) return;
  print_cleanly(*options, [&](Job& job) {
    File file = file_of(input);
    const Dialect dialect = dialect_of(file, *options);
    read_coded(file, dialect == Dialect::none ? Dialect::epson : dialect, job);
  });
}

}  // namespace centronics::fuzz
