#include "filters/cups_filter.h"
#include "filters/pdf_document.h"

int main(int argc, char** argv) {
  // Any other PDF has been through pdftopdf.
  const auto is_first = [](std::string_view type) { return type == "application/vnd.cups-pdf"; };
  return centronics::run_filter({argv, argv + argc}, is_first, centronics::read_pdf);
}
