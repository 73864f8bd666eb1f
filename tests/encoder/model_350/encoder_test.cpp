#include <random>

#include "tests/support/printing.h"

using namespace centronics;
using namespace support;

namespace {

constexpr std::size_t image_at = 3;

PrintSettings settings_350(GraphicsMode mode = GraphicsMode::automatic) {
  return {.model = find_model("350"), .graphics_mode = mode};
}

Page page_with(int width, int rows, const auto& inked) {
  Page page{.dots = Bitmap(width, rows)};
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < width; ++x) page.dots.set(x, y, inked(x, y));
  }
  return page;
}

Page page_with(const std::string& codes, Ticks pitch = ten_cpi, bool underlined = false) {
  return {.runs = {{six_lpi, pitch * 2, pitch * static_cast<int>(codes.size()), pitch, Face::standard,
                    Country::any, underlined, codes}}};
}

std::vector<std::string> images_in(std::string_view bytes) {
  std::vector<std::string> images;
  while (!bytes.empty()) {
    const std::size_t size = static_cast<std::uint8_t>(bytes[1]) | static_cast<std::uint8_t>(bytes[2]) << 8;
    images.emplace_back(bytes.substr(image_at, size));
    bytes.remove_prefix(image_at + size + 2);
  }
  return images;
}

std::set<int> modes_in(std::string_view bytes) {
  std::set<int> modes;
  for (const std::string& image : images_in(bytes)) {
    if ((image[0x0F] & 0x08) != 0) modes.insert(image[0x11]);
  }
  return modes;
}

emulator::Paper paper_of(const PrintSettings& settings, const std::vector<Page>& pages) {
  return print_cleanly(setup_for(settings), encode(settings, pages));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model_350)

BOOST_AUTO_TEST_CASE(after_the_homing_a_blank_form_of_fourteen_steps_is_the_documented_frame) {
  std::string frame("\x02\x20\x00", 3);
  frame += std::string(7, '\0') + '\x0E' + std::string(24, '\0') + "\x89\x26";
  BOOST_TEST(encode(settings_350(), {{.length = 14.0 / 120}}).substr(frame.size()) == frame);
}

BOOST_AUTO_TEST_CASE(each_band_takes_the_fastest_mode_that_allows_its_dots) {
  const auto modes = [](GraphicsMode mode, const auto& inked) {
    return modes_in(encode(settings_350(mode), {page_with(300, 8, inked)}));
  };
  const auto cells = [](int x, int) { return x % 10 < 7 && x % 2 == 0; };
  const auto solid = [](int, int) { return true; };
  BOOST_TEST(modes(GraphicsMode::automatic, cells) == std::set{1});
  BOOST_TEST(modes(GraphicsMode::automatic, [](int x, int y) { return (x + y) % 2 == 0; }) == std::set{2});
  BOOST_TEST(modes(GraphicsMode::automatic, solid) == std::set{0});
  BOOST_TEST(modes(GraphicsMode::apa, cells) == std::set{0});
  BOOST_TEST(modes(GraphicsMode::non_apa, solid) == std::set{2});
}

BOOST_AUTO_TEST_CASE(any_bitmap_with_any_settings_comes_back_dot_for_dot_and_harms_nothing) {
  std::mt19937 random(350);
  for (int round = 0; round < 120; ++round) {
    PrintSettings settings = settings_350(static_cast<GraphicsMode>(round % 3));
    settings.both_ways = random() % 2 == 0;
    settings.cut_sheets = random() % 3 == 0;
    const unsigned density = 1 + random() % 100;
    const int stripe = 1 + static_cast<int>(random() % 300);
    const Page page =
        page_with(1 + static_cast<int>(random() % 1400), 1 + static_cast<int>(random() % 30),
                  [&](int x, int y) { return (x / stripe + y / 5) % 3 != 0 && random() % 100 < density; });
    DotSet wanted;
    for (int y = 0; y < page.dots.height(); ++y) {
      for (int x = 0; x < settings.columns(); ++x) {
        if (page.dots.at(x, y)) wanted.emplace(x, y);
      }
    }
    const auto paper = paper_of(settings, {page});
    BOOST_TEST((dots_on(paper, settings.grid()) == wanted), "round " << round);
    BOOST_TEST(paper.dots.size() == wanted.size());
    if (settings.graphics_mode == GraphicsMode::non_apa)
      BOOST_TEST(!modes_in(encode(settings, {page})).contains(0));
  }
}

BOOST_AUTO_TEST_CASE(any_codes_at_any_pitch_harm_nothing_with_or_without_a_generator) {
  std::mt19937 random(7);
  for (const Ticks pitch : find_model("350")->type.pitches) {
    for (int round = 0; round < 8; ++round) {
      PrintSettings settings = settings_350(static_cast<GraphicsMode>(round % 3));
      settings.character_generator = round % 2 == 0;
      settings.cut_sheets = round / 4 == 1;
      std::string codes(300, ' ');
      for (char& code : codes) code = static_cast<char>(random());
      const auto paper = paper_of(settings, {page_with(codes, pitch, round / 2 % 2 == 1)});
      BOOST_TEST(paper.glyphs.empty() == !settings.character_generator);
      BOOST_TEST(paper.dots.empty() == settings.character_generator);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_hundred_pages_end_exactly_a_hundred_forms_down) {
  for (const bool cut_sheets : {false, true}) {
    for (const double length : {11.0, 70.0 / 6, 5.37}) {
      PrintSettings settings = settings_350();
      settings.cut_sheets = cut_sheets;
      Page page =
          page_with(4, static_cast<int>(length * settings.grid().down), [](int x, int) { return x == 0; });
      page.length = length;
      BOOST_TEST(std::abs(paper_of(settings, std::vector(100, page)).fed - 100 * length) < 1e-6);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_font_is_loaded_once_and_only_for_text) {
  const auto loads = [](const std::vector<Page>& pages) {
    return std::ranges::count_if(images_in(encode(settings_350(), pages)),
                                 [](const std::string& image) { return (image[0x0F] & 0x40) != 0; });
  };
  BOOST_TEST(loads({page_with("a"), page_with("b")}) == 1);
  BOOST_TEST(loads({page_with(8, 8, [](int, int) { return true; })}) == 0);
}

BOOST_AUTO_TEST_CASE(characters_carry_their_pitch_and_underline_and_blanks_are_nulls) {
  const auto images = images_in(encode(settings_350(), {page_with("\xE9 b", Ticks{880}, true)}));
  BOOST_TEST_REQUIRE(images.size() == 4U);
  BOOST_TEST(images[2][0x07] == 20);
  BOOST_TEST(images[2][0x09] == 0x70);
  BOOST_TEST(images[2][0x0F] == 5);
  BOOST_TEST(images[2].substr(0x20) == std::string("\0\0\xE9 b", 5));
}

BOOST_AUTO_TEST_CASE(without_a_generator_the_same_font_goes_as_pins_at_full_speed) {
  PrintSettings settings = settings_350();
  const Page page = page_with("Hello, W\xF6rld");
  DotSet typed;
  for (const auto& glyph : paper_of(settings, {page}).glyphs) {
    for (int at = 0; at < 7 * 8; ++at) {
      if ((glyph.matrix.value_or(emulator::Matrix{}).columns[at / 8] >> at % 8 & 1) != 0)
        typed.emplace(std::lround(glyph.x * 100) + at / 8, 11 + at % 8);
    }
  }
  settings.character_generator = false;
  BOOST_TEST(modes_in(encode(settings, {page})) == std::set{1});
  BOOST_TEST(typed.size() > 100U);
  BOOST_TEST((dots_on(paper_of(settings, {page}), settings.grid()) == typed));
}

BOOST_AUTO_TEST_CASE(a_cancel_ends_at_the_top_of_the_next_form) {
  const Page page = page_with(800, 700, [](int, int) { return true; });
  const auto paper = print_cleanly({.model = "350"}, encode(settings_350(), {page, page}, 1));
  BOOST_TEST(paper.fed == 11);
  BOOST_TEST(paper.passes < 20);
}

BOOST_AUTO_TEST_SUITE_END()
