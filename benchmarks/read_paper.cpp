// Prints a printer-ready file on the emulator with Letter forms, and writes its modelled seconds, and then
// those under the least favourable timing.
//
//   read_paper MODEL upright|landscape NAME
//
// From NAME.prn it makes NAME.png, the paper; NAME.typed, its legible typed words; and NAME.dots.png, the
// paper without its type, for character recognition. A broken rule of the manuals is an error.

#include <fmt/format.h>
#include <utf8proc.h>

#include <array>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "benchmarks/typed_words.h"
#include "emulator/picture.h"

namespace {

using namespace centronics;

/// A dot is over two pixels wide, and Tesseract reads no better from more.
constexpr int picture_dpi = 150;

std::string read_file(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error(fmt::format("Cannot read {}.", path));
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

void write_words(const std::vector<std::u32string>& words, const std::string& path) {
  std::ofstream file(path);
  for (const std::u32string& word : words) {
    for (const char32_t character : word) {
      std::array<utf8proc_uint8_t, 4> bytes{};
      const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
      file << std::string(bytes.begin(), bytes.begin() + size);
    }
    file << '\n';
  }
  if (!file.flush()) throw std::runtime_error(fmt::format("Cannot write {}.", path));
}

void draw_dots(emulator::Paper paper, emulator::Stock stock, bool landscape, const std::string& path) {
  // A landscape page with no type on it lies on its side, with its top to the left.
  if (landscape && paper.glyphs.empty()) {
    for (emulator::Dot& dot : paper.dots) dot = {.x = stock.length - dot.y, .y = dot.x};
    std::swap(stock.width, stock.length);
  }
  paper.glyphs.clear();
  emulator::write_png(paper, stock, 0, path, picture_dpi);
}

void read_paper(const std::string& model, bool landscape, const std::string& name) {
  const std::string bytes = read_file(name + ".prn");
  const emulator::Paper paper = emulator::print({.model = model}, bytes);
  if (!paper.broken_rules.empty())
    throw std::runtime_error(fmt::format("{}.prn breaks a rule: {}.", name, paper.broken_rules.front().rule));
  // All the forms go into one picture.
  emulator::Stock stock;
  stock.length *= emulator::count_forms(paper, stock);
  emulator::write_png(paper, stock, 0, name + ".png", picture_dpi);
  draw_dots(paper, stock, landscape, name + ".dots.png");
  write_words(benchmarks::legible_typed_words(paper), name + ".typed");
  // Leading blanks are not skipped, and 16.5 cpi is slow.
  const emulator::Setup slowest{.model = model, .other_readings = {"A2", "A25"}};
  fmt::print("{:.2f} {:.2f}\n", paper.seconds, emulator::print(slowest, bytes).seconds);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 4) throw std::runtime_error("Usage: read_paper MODEL upright|landscape NAME");
  read_paper(argv[1], std::string_view(argv[2]) == "landscape", argv[3]);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "read_paper: %s\n", error.what());
  return 1;
}
