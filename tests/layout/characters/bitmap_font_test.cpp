#include "layout/characters/bitmap_font.h"

#include <boost/test/unit_test.hpp>
#include <random>
#include <string>

using namespace centronics;
using namespace std::string_literals;

namespace {

constexpr DotGlyph letter_h{0x7F, 0, 0x08, 0, 0x08, 0, 0x7F};

std::string bdf(const std::string& code = "72") {
  return "STARTFONT 2.1\nSTARTCHAR H\nENCODING " + code +
         "\nBBX 5 7 0 0\nBITMAP\n88\n88\n88\nF8\n88\n88\n88\nENDCHAR\nENDFONT\n";
}

/// One bold glyph, which the Unicode table calls H.
std::string psf2() {
  return "\x72\xB5\x4A\x86\0\0\0\0\x20\0\0\0\1\0\0\0\1\0\0\0\10\0\0\0\10\0\0\0\10\0\0\0"
         "\xCC\xCC\xCC\xFC\xCC\xCC\xCC\0H\xFF"s;
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_font_format_gives_the_same_letter) {
  std::string psf1 = "\x36\4\0\10"s + std::string(2048, '\0');
  psf1.replace(4 + 'H' * 8, 7, "\x88\x88\x88\xF8\x88\x88\x88");
  for (const std::string& file : {bdf(), psf1, psf2()})
    BOOST_CHECK(read_bitmap_font(file)['H' - ' '] == letter_h);
}

BOOST_AUTO_TEST_CASE(unusable_fonts_are_refused) {
  for (const std::string& file : {""s, "text"s, bdf("1046"), bdf().substr(0, 60), psf2().substr(0, 36),
                                  "\x1F\x8B\10"s, bdf() + std::string(5 << 20, '\n')}) {
    BOOST_CHECK_THROW(read_bitmap_font(file), std::runtime_error);
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_font_is_refused_or_fires_no_pin_in_adjacent_columns) {
  for (unsigned seed = 0; seed < 4000; ++seed) {
    std::mt19937 random(seed);
    std::string file = seed % 2 == 0 ? bdf() : psf2();
    for (int count = 0; count < 2; ++count) file[random() % file.size()] = static_cast<char>(random());
    try {
      for (const DotGlyph& glyph : read_bitmap_font(file)) {
        for (int column = 1; column < 7; ++column) BOOST_REQUIRE((glyph[column] & glyph[column - 1]) == 0);
      }
    } catch (const std::runtime_error& error) {
      BOOST_REQUIRE(std::string_view(error.what()).starts_with("The font"));
    }
  }
}
