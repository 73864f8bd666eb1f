// Prints a page by the method of CUPS's 9-pin driver, in the 351's codes: every band in dots and one way,
// with blank bands fed over and the blank end of a band left off.
//
//   stock_method <PAGE.pbm >PAGE.prn      The page is a plain PBM at 66 x 72 dpi.

#include <algorithm>
#include <iostream>
#include <limits>
#include <string>
#include <string_view>

namespace {

// 351 manual, 10.3.
constexpr std::string_view enter_one_way_graphics = "\x1b%0";
constexpr std::string_view leave_graphics = "\x0f";
constexpr std::string_view next_band = "\r\n";
constexpr std::string_view form_feed = "\f";
constexpr char blank_column = 0x20;
constexpr int pins = 6;

std::istream& skip_comments(std::istream& in) {
  while ((in >> std::ws).peek() == '#') in.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
  return in;
}

/// The next `rows` rows as graphics columns, bit 0 on top.
std::string read_band(std::istream& in, int width, int rows) {
  std::string band(width, blank_column);
  for (int row = 0; row < rows; ++row) {
    for (char& column : band) {
      if (char pixel = 0; in >> pixel && pixel == '1') column = static_cast<char>(column + (1 << row));
    }
  }
  band.erase(band.find_last_not_of(blank_column) + 1);
  return band;
}

}  // namespace

int main() {
  std::string signature;
  int width = 0;
  int height = 0;
  std::cin >> signature >> skip_comments >> width >> height;

  std::string bytes(enter_one_way_graphics);
  int feeds = 0;
  for (int index = 0; signature == "P1" && index * pins < height; ++index) {
    const std::string band = read_band(std::cin, width, std::min(pins, height - index * pins));
    if (band.empty()) continue;
    for (; feeds < index; ++feeds) bytes += next_band;
    bytes += band;
  }
  if (signature != "P1" || !std::cin) {
    std::cerr << "stock_method: The input is not a whole plain PBM.\n";
    return 1;
  }
  // Two bands make a line, and graphics must end on a whole one.
  std::cout << bytes << next_band << (feeds % 2 == 0 ? next_band : "") << leave_graphics << form_feed;
  return std::cout.flush() ? 0 : 1;
}
