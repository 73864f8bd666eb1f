#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "emulator/emulator.h"
#include "tests/support/temp_folder.h"

/// Reads the type on emulated paper as a person would.
namespace support {

/// The height of the head's nine pins, in inches.
constexpr double type_height = 9.0 / 72;

/// Inches, as for Glyph. A character outside ASCII reads as '#'.
struct Word {
  std::string text;
  double left = 0;
  double right = 0;
  double top = 0;
  bool bold = true;
  bool underlined = true;
};

/// From the top of the paper down, and from left to right.
inline std::vector<Word> words_on(const centronics::emulator::Paper& paper) {
  std::map<std::pair<long, long>, std::vector<centronics::emulator::Glyph>> cells;
  for (const auto& glyph : paper.glyphs) {
    if (glyph.character != U' ')
      cells[{std::lround(glyph.y * 720), std::lround(glyph.x * 720)}].push_back(glyph);
  }
  std::vector<Word> words;
  for (const auto& [place, strikes] : cells) {
    const auto& glyph = strikes.front();
    if (words.empty() || std::abs(words.back().top - glyph.y) > 0.001 ||
        glyph.x - words.back().right > glyph.width / 2)
      words.push_back({.left = glyph.x, .top = glyph.y});
    Word& word = words.back();
    word.text += glyph.character < 128 ? static_cast<char>(glyph.character) : '#';
    word.right = glyph.x + glyph.width;
    word.bold =
        word.bold && (glyph.multipass || (strikes.size() > 1 && strikes[1].character == glyph.character));
    word.underlined = word.underlined && std::ranges::any_of(strikes, [](const auto& strike) {
                        return strike.underlined || strike.character == U'_';
                      });
  }
  return words;
}

/// Every word, with one space between.
inline std::string reading_of(const centronics::emulator::Paper& paper) {
  std::string reading;
  for (const Word& word : words_on(paper)) reading += (reading.empty() ? "" : " ") + word.text;
  return reading;
}

/// A word that must be on the paper exactly once.
inline Word only_word(const centronics::emulator::Paper& paper, const std::string& wanted) {
  const std::vector<Word> words = words_on(paper);
  BOOST_REQUIRE_MESSAGE(std::ranges::count(words, wanted, &Word::text) == 1,
                        '"' << wanted << "\" is not once in: " << reading_of(paper));
  return *std::ranges::find(words, wanted, &Word::text);
}

/// Within a quarter of an inch of where it starts on a Letter page. Points, from the bottom left.
inline void check_place(const Word& word, double x, double baseline) {
  // Capitals stand on the seventh pin.
  const double moved = std::hypot(word.left - x / 72, word.top + 7.0 / 72 - (792 - baseline) / 72);
  BOOST_TEST(moved <= 0.25, word.text << " moved " << moved << " in");
}

/// The dots within a box. Inches.
inline long dots_in(const centronics::emulator::Paper& paper, double left, double top, double right,
                    double bottom) {
  return std::ranges::count_if(paper.dots, [&](const auto& dot) {
    return dot.x > left - 0.001 && dot.x < right && dot.y > top - 0.001 && dot.y < bottom;
  });
}

/// The dots that fall among a word's capitals.
inline long dots_over(const centronics::emulator::Paper& paper, const Word& word) {
  return dots_in(paper, word.left, word.top, word.right - 0.02, word.top + 6.5 / 72);
}

/// No two characters share paper, unless one repeats the other. Not for accents, which are struck over.
inline void check_nothing_is_struck_over(const centronics::emulator::Paper& paper,
                                         double height = type_height) {
  std::vector<centronics::emulator::Glyph> glyphs = paper.glyphs;
  std::erase_if(glyphs, [](const auto& glyph) { return glyph.character == U' '; });
  std::ranges::sort(glyphs, {}, &centronics::emulator::Glyph::y);
  for (auto a = glyphs.begin(); a != glyphs.end(); ++a) {
    for (auto b = a + 1; b != glyphs.end() && b->y - a->y < height - 0.001; ++b) {
      const bool overlap = std::min(a->x + a->width, b->x + b->width) - std::max(a->x, b->x) > 0.01;
      if (overlap && *a != *b) {
        BOOST_ERROR("Characters collide " << a->x << " in across and " << a->y << " in down");
        return;
      }
    }
  }
}

inline std::string test_document(const std::string& name) {
  return read_file(SOURCE_DIR "/tests/documents/" + name);
}

/// The paper from tests/documents/invoice.pdf.
inline void check_invoice(const centronics::emulator::Paper& paper) {
  const std::vector<Word> words = words_on(paper);
  const std::string reading = reading_of(paper);
  // However the euro sign is spelt, the figure ends the last word of its row.
  for (const auto& [item, amount] : std::map<std::string, std::string>{{"Ledgers", "1,164.00"},
                                                                       {"Maps", "133.00"},
                                                                       {"boxes,", "480.00"},
                                                                       {"Gold", "66.00"},
                                                                       {"Delivery", "9.90"},
                                                                       {"Total", "1,852.90"}}) {
    const Word first = only_word(paper, item);
    Word last = first;
    for (const Word& word : words) {
      if (std::abs(word.top - first.top) < 0.001) last = word;
    }
    BOOST_TEST(last.text.ends_with(amount), item << " costs " << last.text);
    // The page's margin and the cell's padding.
    BOOST_TEST(std::abs(last.right - (7.75 - 6.0 / 72)) < 0.06, amount << " ends at " << last.right);
    BOOST_TEST(dots_over(paper, first) == 0, "dots lie over " << item);
  }
  BOOST_TEST(only_word(paper, "Total").bold);
  BOOST_TEST(reading.find("Pay into account within thirty days. Goods remain") != std::string::npos, reading);
}

}  // namespace support
