#pragma once

#include <map>
#include <string>
#include <vector>

namespace support {

/// A standard font with the codes of Windows, and a minus sign at code 1.
struct PdfFont {
  /// As the page's content calls it.
  std::string name;
  std::string base = "Helvetica";
  /// What its ToUnicode map says of some codes, in UTF-16 as hexadecimal.
  std::map<char, std::string> claims;
};

/// One page. Sizes are in points; Letter unless told otherwise.
struct PdfPage {
  double width = 612;
  double height = 792;
  /// PDF operators, such as "72 72 72 72 re f". Fonts: /F1 Helvetica, /F2 Courier, /F3 Times-Roman,
  /// /Bold, /Symbol, /Latin (Helvetica with the codes of Windows), and /Liar (Helvetica, whose ToUnicode
  /// swaps 1 with 7, 3 with 8, and 5 with 6). "/Veil gs" makes what follows 95% opaque.
  std::string content;
  /// If not empty, the value of a form field, in 10-point type at (72, 600).
  std::string field;
  std::vector<PdfFont> more_fonts;
};

/// PDF operators for a black rectangle. Points, from the bottom left.
std::string box(double x, double y, double width, double height);
/// PDF operators for "AB" in Code 128, half an inch tall. It is 57 modules wide.
std::string code_128(double x, double y, double module);
/// PDF operators for a line of text.
std::string text(double x, double y, double size, const std::string& words, const std::string& font = "F1");

/// The bytes of a PDF file with these pages.
std::string make_pdf(const std::vector<PdfPage>& pages);

}  // namespace support
