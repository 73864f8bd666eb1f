#include "filters/cups_filter.h"
#include "filters/image_document.h"

int main(int argc, char** argv) {
  // No filter comes before this one, so copies and page ranges are always its own to make.
  return centronics::run_filter(
      {argv, argv + argc}, [](std::string_view) { return true; }, centronics::read_image);
}
