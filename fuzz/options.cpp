// Input: a line of options. Whatever is accepted must also print.
#include "filters/job/placing.h"
#include "filters/job/text_document.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"

namespace centronics::fuzz {
namespace {

void add_shades(Job& job) {
  Sheet sheet{job.options().page_size, job.options().form(), Greymap({72, 72})};
  const std::vector<std::uint8_t> row{0, 0, 0, 40, 80, 120, 160, 200, 240, 0, 255, 0};
  for (int y = 0; y < 10; ++y) sheet.shades.add_row(row, true);
  check_page(sheet.size, job.options());
  job.add(to_page(std::move(sheet), job.options(), job.reporter()));
}

}  // namespace

void try_input(std::string_view input) {
  const auto options = take_options(input);
  if (!options) return;
  require(takes(options->print.paper_path(), options->form()), "the printer takes the form");
  require(options->selection.copies >= 1, "there is at least one copy");
  print_cleanly(*options, [](Job& job) {
    File file = file_of("One\ttwo \x1b[1mbold\x1b[0m _\bu, and a line that is a little longer\n\fNext\n");
    read_text(file, job);
    // A whole page of shades would take most of the run's time.
    const Form& page = job.options().page_size;
    if (job.options().model().has_graphics() && page.width * page.length < 10) add_shades(job);
  });
}

}  // namespace centronics::fuzz
