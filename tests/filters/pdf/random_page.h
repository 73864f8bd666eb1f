#pragma once

#include <string>
#include <vector>

#include "tests/support/pdf.h"

namespace support {

/// Tables, paragraphs, frames and pictures, one under another, in which nothing touches anything else.
struct RandomPage {
  /// In points, from the top left. Its text is unlike any other on the page.
  struct Item {
    std::string text;
    double left = 0;
    double top = 0;
    double width = 0;
    double height = 0;
  };

  PdfPage page;
  std::vector<Item> words;
  /// Black boxes.
  std::vector<Item> pictures;
};

RandomPage make_random_page(unsigned seed, double width, double height);

}  // namespace support
