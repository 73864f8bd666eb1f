#pragma once

#include <string>
#include <vector>

namespace support {

/// One page. Sizes are in points; Letter unless told otherwise.
struct PdfPage {
  double width = 612;
  double height = 792;
  /// PDF operators, such as "72 72 72 72 re f". Fonts: /F1 Helvetica, /F2 Courier, /F3 Times-Roman.
  std::string content;
};

/// The bytes of a PDF file with these pages.
std::string make_pdf(const std::vector<PdfPage>& pages);

}  // namespace support
