#include <tiff.h>

#include <array>

#include "dither/cups_dither.h"
#include "tests/cli/fixture.h"
#include "tests/support/images.h"

using namespace support;
using namespace std::string_literals;

namespace {

using Rows = std::vector<std::string>;

/// No turn or mirror leaves it the same. Its 'b' is black.
const Rows flag{"bbb", "baa"};
/// The flag as a file with each orientation stores it (TIFF 6.0, section 8).
const std::array<Rows, 8> stored{{flag,
                                  {"bbb", "aab"},
                                  {"aab", "bbb"},
                                  {"baa", "bbb"},
                                  {"bb", "ba", "ba"},
                                  {"ba", "ba", "bb"},
                                  {"ab", "ab", "bb"},
                                  {"bb", "ab", "ab"}}};

Picture drawn(const Rows& rows) { return blocks(rows, {"\xFF", "\0"s}); }

/// Reads blocks of 0.32 in from a 351's paper.
std::string blocks_on(const centronics::emulator::Paper& paper) {
  constexpr double side = 0.32;
  const Extent ink(paper);
  const DotSet dots = dots_on(paper);
  std::string seen;
  for (int row = 0; row < std::lround((ink.bottom - ink.top) / side); ++row) {
    for (int column = 0; column < std::lround((ink.right - ink.left) / side); ++column) {
      const long x = std::lround((ink.left + (column + 0.5) * side) * 66);
      const long y = std::lround((ink.top + (row + 0.5) * side) * 72);
      int count = 0;
      for (int at = 0; at < 100; ++at) count += dots.contains({x - 5 + at % 10, y - 5 + at / 10}) ? 1 : 0;
      seen += count == 0 ? 'a' : count == 100 ? 'b' : '?';
    }
    seen += '/';
  }
  return seen;
}

void check_flag(const std::string& name, const std::string& file, const std::string& options = "") {
  BOOST_TEST_CONTEXT(name) { BOOST_TEST(blocks_on(paper_from(file, options)) == "bbb/baa/"); }
}

void check_size(const std::string& file, const std::string& options, double width, double height) {
  const Extent ink(paper_from(file, options));
  BOOST_TEST_CONTEXT(options << ": " << ink.right - ink.left << " x " << ink.bottom - ink.top) {
    BOOST_TEST(std::abs(ink.right - ink.left - width) < 0.04);
    BOOST_TEST(std::abs(ink.bottom - ink.top - height) < 0.04);
  }
}

const std::string black_gif =
    "GIF89a\x01\0\x01\0\x80\0\0\0\0\0\xFF\xFF\xFF,\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0;"s;
const std::string black_bmp =
    "BM\x3A\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\x01\0\0\0\x01\0\0\0\x01\0\x18\0"s + std::string(28, 0);
const std::string ibm = "Geometry=IBM3287";
constexpr centronics::DotGrid grid_350{100, 8 * 120.0 / 14};

}  // namespace

BOOST_AUTO_TEST_SUITE(images)

BOOST_AUTO_TEST_CASE(all_eight_orientations_print_upright) {
  for (std::uint16_t orientation = 1; orientation <= 8; ++orientation) {
    const Picture picture = drawn(stored[orientation - 1]);
    BOOST_TEST_CONTEXT("orientation " << orientation) {
      check_flag("JPEG", make_jpeg(picture, {.orientation = orientation}));
      check_flag("PNG", make_png(picture, {.orientation = orientation}));
      check_flag("TIFF", make_tiff({picture}, {.orientation = orientation, .tiled = orientation % 2 == 0}));
    }
  }
  check_flag("no such orientation", make_jpeg(drawn(flag), {.orientation = 9}));
}

BOOST_AUTO_TEST_CASE(transparent_black_is_white) {
  const Picture grey = blocks(flag, {"\0\0"s, "\0\xFF"s});
  const Picture colour = blocks(flag, {"\0\0\0\0"s, "\0\0\0\xFF"s});
  check_flag("PNG grey", make_png(grey));
  check_flag("PNG colour", make_png(colour, {.sixteen_bits = true}));
  check_flag("PNG palette", make_png(blocks(flag, {"\0"s, "\1"}), {.palette = "\0\0\0\0\0\0\0\xFF"s}));
  check_flag("PNG key", make_png(blocks(flag, {"\1", "\0"s}), {.transparent = 1}));
  check_flag("TIFF grey", make_tiff({grey}, {.bits = 16, .alpha = 2, .tiled = true}));
  check_flag("TIFF colour", make_tiff({colour}, {.photometric = PHOTOMETRIC_RGB, .alpha = 1}));
  check_flag("TIFF inks", make_tiff({blocks(flag, {"\0\0\0\xFF\0"s, "\0\0\0\xFF\xFF"s})},
                                    {.photometric = PHOTOMETRIC_SEPARATED, .alpha = 2}));
}

BOOST_AUTO_TEST_CASE(half_transparent_grey_is_a_paler_grey) {
  const auto dots = [](const std::string& file) { return dots_on(paper_from(file, "ppi=50")); };
  const DotSet pale = dots(make_png(blocks({"a"}, {"\xBF"})));
  const Picture veiled = blocks({"a"}, {"\x7F\x80"});
  BOOST_TEST(!pale.empty());
  BOOST_TEST((dots(make_png(veiled)) == pale));
  BOOST_TEST((dots(make_tiff({veiled}, {.alpha = 2})) == pale));
}

BOOST_AUTO_TEST_CASE(every_way_of_storing_pixels_gives_the_same_picture) {
  const Picture inks = blocks(flag, {"\0\0\0\0"s, "\0\0\0\xFF"s});
  check_flag("progressive", make_jpeg(blocks(flag, {"\xFF\xFF\xFF", "\0\0\0"s}), {.progressive = true}));
  check_flag("Adobe CMYK", make_jpeg(inks));
  check_flag("interlaced", make_png(drawn(flag), {.interlaced = true, .sixteen_bits = true}));
  check_flag("LZW", make_tiff({drawn(flag)}, {.compression = COMPRESSION_LZW, .bits = 16}));
  check_flag("CMYK TIFF", make_tiff({inks}, {.photometric = PHOTOMETRIC_SEPARATED}));
  check_flag("fax", make_tiff({blocks(flag, {"\0"s, "\xFF"})}, {.photometric = PHOTOMETRIC_MINISWHITE,
                                                                .compression = COMPRESSION_CCITTFAX4,
                                                                .bits = 1}));
  check_flag("wide PGM", "P5\n48 32\n1000\n" + blocks(flag, {"\x03\xE8", "\0\0"s}).samples, "ppi=50");
  check_flag("plain PPM", "P3\n# c\n48 32 9\n" + blocks(flag, {"9 9 9 ", "0 0 0 "}).samples, "ppi=50");
  check_flag("plain PBM", "P1\n48 32\n" + blocks(flag, {"0", "1"}).samples, "ppi=50");
}

BOOST_AUTO_TEST_CASE(gif_and_bmp_print_or_name_the_library_that_they_need) {
  if (!centronics::has_cups_dither()) {
    for (const std::string& file : {black_gif, black_bmp}) check_fails(convert(file), "no libcupsfilters");
    return;
  }
  check_size(black_gif, "ppi=2", 0.5, 0.5);
  check_size(black_bmp, "ppi=2", 0.5, 0.5);
}

BOOST_AUTO_TEST_CASE(a_picture_has_its_stated_size_unless_that_is_absurd) {
  const Picture square = blocks({"a"}, {"\0"s}, 100);
  check_size(make_jpeg(square, {.dpi_across = 100, .dpi_down = 50}), "", 1, 2);
  check_size(make_jpeg(square, {.orientation = 6, .dpi_across = 100, .dpi_down = 50}), "", 2, 1);
  for (const int dpi : {0, 1, 65535})
    check_size(make_jpeg(square, {.dpi_across = dpi, .dpi_down = dpi}), "", 0.5, 0.5);
}

BOOST_AUTO_TEST_CASE(the_scaling_options_set_the_size) {
  const std::string wide = make_png(blocks({"aa"}, {"\0"s}, 50));
  check_size(wide, "print-scaling=auto", 2, 1);
  check_size(wide, "ppi=100", 1, 0.5);
  check_size(wide, "natural-scaling=150", 3, 1.5);
  for (const char* fitted : {"fit-to-page", "print-scaling=fit", "ppi=2"}) check_size(wide, fitted, 8, 4);
  check_size(wide, "scaling=50", 4, 2);
  check_size(wide, "print-scaling=none ppi=10", 8, 5);
  BOOST_TEST(contains(convert(wide, "print-scaling=none ppi=10").err, "only its middle"));
  const Extent filled(paper_from(wide, "print-scaling=fill"));
  BOOST_TEST((filled.right - filled.left > 7.7 && filled.bottom - filled.top > 10.4));
  check_fails(convert(wide, "print-scaling=big"), "auto, auto-fit, fit, fill or none");
}

BOOST_AUTO_TEST_CASE(a_picture_is_turned_only_when_asked) {
  check_flag("portrait", make_png(drawn(flag)), "orientation-requested=3");
  check_flag("landscape", make_png(drawn(stored[7])), "landscape");
  check_flag("4", make_png(drawn(stored[7])), "orientation-requested=4");
  check_flag("5", make_png(drawn(stored[5])), "orientation-requested=5");
  check_flag("6", make_png(drawn(stored[2])), "orientation-requested=6");
}

BOOST_AUTO_TEST_CASE(each_page_of_a_tiff_gets_a_form) {
  const std::string file = make_tiff({drawn({"b"}), drawn(flag), drawn({"bb"})});
  BOOST_TEST(near(paper_from(file).fed, 33));
  BOOST_TEST(near(paper_from(file, "page-ranges=2- copies=2 Collate=True").fed, 44));
  check_flag("page 2", file, "page-ranges=2");
  check_fails(convert(file, "page-ranges=4"), "3 pages");
  check_fails(convert(file.substr(0, file.size() - 200)), "Page 3 of the picture is damaged");
}

BOOST_AUTO_TEST_CASE(a_file_that_is_cut_short_prints_nothing) {
  const Picture picture = blocks(flag, {"\xFF", "\0"s}, 50);
  for (const std::string& file :
       {make_jpeg(picture), make_jpeg(picture, {.progressive = true}), make_png(picture),
        make_tiff({picture}), "P5\n150 100\n255\n" + picture.samples, black_gif, black_bmp}) {
    if (!centronics::has_cups_dither() && (file == black_gif || file == black_bmp)) continue;
    const Outcome outcome = convert(file.substr(0, file.size() * 9 / 10));
    check_fails(outcome, "picture is damaged");
    BOOST_TEST(print_cleanly({}, outcome.out).dots.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_huge_picture_is_refused_by_its_header) {
  std::string jpeg = make_jpeg(drawn(flag));
  jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\xEA\x60\xEA\x60");
  for (const std::string& file : {jpeg, "P5\n29000 29000\n255\n"s})
    check_fails(convert(file), "Scale it down");
}

BOOST_AUTO_TEST_CASE(a_703_refuses) { check_fails(convert(make_png(drawn(flag)), "", "703"), "no graphics"); }

BOOST_AUTO_TEST_CASE(a_wide_picture_takes_the_sprinters_whole_row) {
  const Extent ink(paper_from(make_png(blocks({"aaaaaaaaaa"}, {"\0"s}, 50)), "", "sprinter40"), {72, 72});
  BOOST_TEST(std::abs(ink.right - ink.left - 280.0 / 72) < 0.05);
  BOOST_TEST(std::abs(ink.bottom - ink.top - 28.0 / 72) < 0.05);
}

BOOST_AUTO_TEST_CASE(the_3287_geometry_is_dot_for_dot_from_the_first_column_and_row) {
  Picture picture{30, 24, 1, ""};
  DotSet wanted;
  for (int at = 0; at < 30 * 24; ++at) {
    const bool black = at * at % 7 < 2;
    picture.samples += black ? '\0' : '\xFF';
    if (black) wanted.emplace(at % 30, at / 30);
  }
  BOOST_TEST((dots_on(paper_from(make_png(picture), ibm, "350"), grid_350) == wanted));
  check_fails(convert(make_png(blocks({std::string(1400, 'a')}, {"\0"s}, 1)), ibm, "350"), "1400 x 1 pixels");
}

BOOST_AUTO_TEST_CASE(the_3287s_colours_are_different_shades_well_clear_of_black_and_white) {
  const auto dots = [](const std::string& colour) {
    return paper_from(make_png(blocks({"a"}, {colour}, 80)), ibm, "350").dots.size();
  };
  // Blue, red, pink, green, turquoise and yellow, between a dark grey and a pale one.
  const std::array colours{"\x28\x28\x28"s, "\0\0\xFF"s,   "\xFF\0\0"s,   "\xFF\0\xFF"s,
                           "\0\xFF\0"s,     "\0\xFF\xFF"s, "\xFF\xFF\0"s, "\xE6\xE6\xE6"s};
  for (std::size_t at = 1; at < colours.size(); ++at)
    BOOST_TEST(dots(colours[at]) < dots(colours[at - 1]) * 9 / 10);
}

BOOST_AUTO_TEST_SUITE_END()
