#include "filters/cups_filter.h"
#include "filters/text_document.h"

int main(int argc, char** argv) {
  // No filter before this one knows where the pages break, so the copies are always its own to make.
  return centronics::run_filter(
      {argv, argv + argc}, [](std::string_view) { return true; }, centronics::read_text);
}
