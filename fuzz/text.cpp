// Input: a line of options, and then text in any encoding.
#include "filters/job/text_document.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"

namespace centronics::fuzz {

void try_input(std::string_view input) {
  const auto options = take_options(input);
  if (!options) return;
  print_cleanly(*options, [&](Job& job) {
    File file = file_of(input);
    read_text(file, job);
  });
}

}  // namespace centronics::fuzz
