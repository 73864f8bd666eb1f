// Input: a line of options and then CUPS, PWG or Apple raster; or a PNM picture alone.
#include <unistd.h>

#include "filters/image/pixels.h"
#include "filters/raster/document.h"
#include "fuzz/harness.h"
#include "fuzz/printing.h"

namespace centronics::fuzz {

/// A damaged picture ends its reader's process. The linker sends that call here instead.
[[noreturn]] void instead_of_exit(int code) asm("__wrap__exit");
[[noreturn]] void real_exit(int code) asm("__real__exit");
const pid_t fuzzer = getpid();
void instead_of_exit(int code) {
  // The search for barcodes is a process of its own, and must end.
  if (getpid() != fuzzer) real_exit(code);
  throw JobError("The picture is damaged.");
}

/// libcups reserves as long a row as a header claims, and leaves it untouched when we refuse the page. Here
/// that request fails instead. A large request of our own is still a finding, since `new` cannot give null.
const char* sanitizer_options() asm("__asan_default_options");
const char* sanitizer_options() { return "allocator_may_return_null=1:max_allocation_size_mb=256"; }

namespace {

void try_picture(std::string_view input) try {
  const image::Pixels pixels = image::read_netpbm(file_of(input), image::by_distinct_shades);
  require(pixels.greys.size() == std::size_t{pixels.width} * pixels.height, "a picture has all its pixels");
  require(pixels.greys.size() <= input.size() * 8, "a short file is not taken for a whole one");
} catch (const JobError&) {
  return;
}

}  // namespace

void try_input(std::string_view input) {
  if (input.starts_with('P')) return try_picture(input);
  const auto options = take_options(input);
  if (!options) return;
  print_cleanly(*options, [&](Job& job) {
    File file = file_of(input);
    read_raster(file, job);
  });
}

}  // namespace centronics::fuzz
