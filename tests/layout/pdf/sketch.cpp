#include "tests/layout/pdf/sketch.h"

#include <boost/test/unit_test.hpp>
#include <numbers>
#include <sstream>

#include "layout/pdf/structure/alignment.h"

using namespace centronics::pdf;

namespace support {
namespace {

constexpr int width = 400;
constexpr int height = 300;
constexpr int pixels_per_point = 4;
constexpr double half_stroke = 0.25;

}  // namespace

Sketch::Sketch() {
  page.whole = {.width = width * pixels_per_point, .height = height * pixels_per_point};
  page.whole.shades.resize(static_cast<std::size_t>(page.whole.width) * page.whole.height);
  page.artwork = page.whole;
}

void Sketch::fill(const Rect& rect, int shade) {
  page.whole.each_pixel(rect, [&](std::size_t at) {
    page.whole.shades[at] = page.artwork.shades[at] = static_cast<std::uint8_t>(shade);
  });
}

void Sketch::frame(const Rect& rect, double radius) {
  const Rect inner = rect.grown(-radius);
  for (const double y : {rect.top, rect.bottom}) fill(Rect{inner.left, y, inner.right, y}.grown(half_stroke));
  for (const double x : {rect.left, rect.right}) fill(Rect{x, inner.top, x, inner.bottom}.grown(half_stroke));
  for (int degrees = 0; degrees < 360 && radius > 0; ++degrees) {
    const double across = radius * std::cos(degrees * std::numbers::pi / 180);
    const double down = radius * std::sin(degrees * std::numbers::pi / 180);
    const double x = (across < 0 ? inner.left : inner.right) + across;
    const double y = (down < 0 ? inner.top : inner.bottom) + down;
    fill(Rect{x, y, x, y}.grown(half_stroke));
  }
}

void Sketch::write(double left, double baseline, const std::string& words, double size) {
  Phrase phrase{.baseline = baseline, .size = size, .lifted = true};
  std::istringstream stream(words);
  for (std::string letters; stream >> letters; left += size / 2) {
    Word& word = phrase.words.emplace_back();
    for (const char letter : letters) {
      const auto character = static_cast<char32_t>(letter);
      word.glyphs.push_back({{character}, left, left + size / 2, baseline, size});
      word.cells.push_back({.character = character});
      left += size / 2;
    }
  }
  phrases.insert(std::ranges::upper_bound(phrases, baseline, {}, &Phrase::baseline), phrase);
}

void Sketch::write_up_to(double right, double baseline, const std::string& words, double size) {
  write(right - static_cast<double>(words.size()) * size / 2, baseline, words, size);
}

int Sketch::shade_at(double x, double y) const {
  return page.whole.line(page.whole.row(y))[page.whole.column(x)];
}

Content Sketch::read() {
  Content content{.rules = find_rules(page.artwork, phrases)};
  content.blocks = find_blocks(phrases, content.rules);
  choose_anchors(content.blocks, content.rules, width / 2.0);
  choose_families(content.blocks);
  return content;
}

std::string text_of(const Word& word) {
  std::string text;
  for (const char32_t character : word.text()) text += static_cast<char>(character);
  return text;
}

const Block& block_of(const Content& content, const std::string& word) {
  const auto found = std::ranges::find(
      content.blocks, word, [](const Block& block) { return text_of(block.lines.front()->words.front()); });
  BOOST_REQUIRE_MESSAGE(found != content.blocks.end(), "no block starts with " << word);
  return *found;
}

}  // namespace support
