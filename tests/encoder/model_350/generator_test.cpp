#include <map>

#include "encoder/model_350/dense_font.h"
#include "encoder/model_350/font.h"
#include "tests/support/readings.h"

using namespace centronics;
using namespace support;

namespace {

std::string latin_1() {
  std::string all;
  for (int code = '!'; code <= 0xFF; ++code) {
    if (code <= '~' || code > 0xA0) all += static_cast<char>(code);
  }
  return all;
}

Page page_of(const std::vector<std::string>& lines, Face face, Ticks pitch = ten_cpi) {
  Page page;
  for (const std::string& line : lines) {
    page.runs.push_back({six_lpi * static_cast<int>(page.runs.size()),
                         {},
                         pitch * static_cast<int>(line.size()),
                         pitch,
                         face,
                         Country::any,
                         false,
                         line});
  }
  return page;
}

/// Each character's dots, by the step of the paper and the cell, whatever code printed them.
using Shapes = std::map<std::pair<long, long>, emulator::Matrix::Columns>;

Shapes shapes_on(const emulator::Paper& paper) {
  Shapes shapes;
  for (const auto& glyph : paper.glyphs) {
    if (glyph.matrix)
      shapes[{std::lround(glyph.y * 120), std::lround(glyph.x / glyph.width)}] = glyph.matrix->columns;
  }
  return shapes;
}

Shapes shapes_of(const Page& page) {
  Shapes shapes;
  for (const TextRun& run : page.runs) {
    for (long cell = 0; cell < std::ssize(run.codes); ++cell) {
      const auto code = static_cast<unsigned char>(run.codes[cell]);
      for (int pass = 0; pass < (run.face == Face::multipass ? 2 : 1); ++pass) {
        emulator::Matrix::Columns columns{};
        if (run.face == Face::multipass) {
          std::ranges::copy(dense_glyph_350(code)[pass], columns.begin());
        } else {
          std::ranges::copy(glyph_350(code), columns.begin());
        }
        if (columns != emulator::Matrix::Columns{}) shapes[{run.y.count + pass, cell}] = columns;
      }
    }
  }
  return shapes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(generators_of_the_350)

BOOST_AUTO_TEST_CASE(every_character_has_its_own_shape_wherever_the_load_starts) {
  const std::string all = latin_1();
  for (const Page& page :
       {page_of({"Plain text", all, "and \xFC again"}, Face::standard, Ticks{396}),
        page_of({"Plain text", all.substr(0, 132), all.substr(132), "and again"}, Face::multipass)}) {
    for (const auto& [address, from_32] : {std::pair{FontAddress::zero, false},
                                           {FontAddress::data, true},
                                           {FontAddress::either, false},
                                           {FontAddress::either, true}}) {
      emulator::Setup setup{.model = "350"};
      if (from_32) setup.other_readings = {"A18"};
      const std::string bytes = encode({.model = find_model("350"), .font_address = address}, {page});
      BOOST_CHECK(shapes_on(print_cleanly(setup, bytes)) == shapes_of(page));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_font_for_either_address_is_loaded_once_and_frees_the_paper_of_the_question) {
  const std::string bytes =
      encode({.model = find_model("350"), .font_address = FontAddress::either}, {page_of({"Hamburg 1980",
                                                                                          "Gr\xF6\xDF"
                                                                                          "e, \xE9t\xE9"},
                                                                                         Face::standard)});
  print_on_any_reading({.model = "350"}, bytes, {"A18"});
  const auto is_load = [](const emulator::Command& command) {
    return command.meaning.starts_with("load a font");
  };
  BOOST_TEST(std::ranges::count_if(emulator::explain({.model = "350"}, bytes), is_load) == 1);
}

BOOST_AUTO_TEST_CASE(no_misreading_of_a_load_makes_high_density_fire_adjacent_dots) {
  const std::string bytes =
      encode({.model = find_model("350")},
             {page_of({latin_1().substr(0, 95), latin_1().substr(95)}, Face::multipass)});
  for (const emulator::OpenPointNames& readings :
       {emulator::OpenPointNames{}, {"A18"}, {"A19"}, {"A18", "A19"}})
    BOOST_TEST(print_cleanly({.model = "350", .other_readings = readings}, bytes).glyphs.size() > 300U);
}

BOOST_AUTO_TEST_CASE(high_density_is_two_passes_a_step_apart_from_the_third_and_fourth_generators) {
  Page page = page_of({"A b"}, Face::multipass);
  page.runs[0].underlined = true;
  std::string listing;
  for (const auto& command :
       emulator::explain({.model = "350"}, encode({.model = find_model("350")}, {page})))
    listing += command.meaning + '\n';
  BOOST_TEST(listing ==
             "home the head\n"
             "load a font, 7 columns wide, into generator 1\n"
             "print at 10 cpi, underlined: \"   \"\n"
             "load a font, 15 columns wide, into generator 3\n"
             "load a font, 15 columns wide, into generator 4\n"
             "print at 10 cpi in high density, from generator 3: \"A b\"\n"
             "feed 1 step; print at 10 cpi in high density, from generator 4: \"A b\"\n"
             "feed 1319 steps\n");
}

BOOST_AUTO_TEST_CASE(high_density_characters_differ_and_stand_on_one_line) {
  std::map<DenseGlyph, char> seen;
  for (const char code : latin_1()) {
    // The soft hyphen is a hyphen.
    if (code != '\xAD')
      BOOST_TEST(seen.emplace(dense_glyph_350(code), code).second, "code " << (code & 0xFF));
  }
  for (const char code : std::string("ABEHZ019aemxz.")) {
    unsigned first = 0, second = 0;
    for (const unsigned pins : dense_glyph_350(code)[0]) first |= pins;
    for (const unsigned pins : dense_glyph_350(code)[1]) second |= pins;
    BOOST_TEST((first >> 6 == 1 && second >> 6 == 0), code);
  }
}

BOOST_AUTO_TEST_CASE(the_head_is_homed_first_and_each_cut_sheet_is_asked_for) {
  const Page page = page_of({"A"}, Face::standard);
  const auto first_frame = [](const std::string& bytes) { return bytes.substr(3, 32); };
  std::string home(32, '\0');
  home[0x09] = '\x80';
  BOOST_TEST(first_frame(encode({.model = find_model("350")}, {page})) == home);

  const std::string bytes = encode({.model = find_model("350"), .cut_sheets = true}, {page, {}, page});
  home[0x09] = '\x86';
  home[0x10] = 1;
  BOOST_TEST(first_frame(bytes) == home);
  BOOST_TEST(print_cleanly({.model = "350", .cut_sheets = true}, bytes).sheets_awaited ==
                 (std::vector{0.0, 11.0, 22.0}),
             boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
