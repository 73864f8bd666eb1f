#include <random>

#include "tests/support/printing.h"

using namespace centronics;
using namespace support;
using namespace std::string_literals;

namespace {

const std::string pause_mark = "\x10\x04\x10\x04";

PrintSettings sprinter(bool roll = true) { return {.model = find_model("sprinter40"), .roll = roll}; }

void fill(Bitmap& dots, int left, int top, int width, int height) {
  for (int y = top; y < top + height; ++y) {
    for (int x = left; x < left + width; ++x) dots.set(x, y);
  }
}

Page black_page(int rows) {
  Page page{.dots = Bitmap(280, rows)};
  fill(page.dots, 0, 0, 280, rows);
  return page;
}

/// Stripes of any height and any shade.
Page any_page(std::mt19937& random) {
  const int height = 1 + static_cast<int>(random() % 150);
  Page page{.length = (height + (random() % 2 == 0 ? 0 : static_cast<int>(random() % 40))) / 72.0 + 0.15,
            .dots = Bitmap(random() % 4 == 0 ? 1 + static_cast<int>(random() % 300) : 280, height)};
  const unsigned stripe = 1 + random() % 60;
  unsigned shade = 100;
  for (int y = 0; y < height; ++y) {
    if (random() % stripe == 0) shade = random() % 3 == 0 ? 100 * (random() % 2) : random() % 100;
    for (int x = 0; x < page.dots.width(); ++x) page.dots.set(x, y, random() % 100 < shade);
  }
  return page;
}

/// The rows of each block.
std::vector<std::string> blocks_in(std::string_view job) {
  std::vector<std::string> blocks;
  for (std::size_t at = 0; at < job.size();) {
    const char byte = job[at++];
    if (byte == '\v' || byte == '\x13') ++at;
    if (byte != '\a') continue;
    blocks.emplace_back();
    for (; at < job.size() && !job.substr(at).starts_with(pause_mark); at += 40)
      blocks.back() += job.substr(at, 40);
  }
  return blocks;
}

std::vector<int> dots_by_row(const emulator::Paper& paper) {
  std::vector<int> rows(std::lround(paper.fed * 72));
  for (const auto& dot : paper.dots) ++rows.at(std::lround(dot.y * 72));
  return rows;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sprinter_graphics)

BOOST_AUTO_TEST_CASE(a_row_is_forty_bytes_with_bit_6_leftmost_and_the_block_runs_to_the_end) {
  Page page{.dots = Bitmap(280, 792)};
  page.dots.set(0, 23);
  page.dots.set(279, 23);
  const std::string blank(40, '\0');
  std::string expected = "\v\2\a" + blank + '\x40' + std::string(38, '\0') + '\x01';
  expected.append(80 * blank.size(), '\0');
  BOOST_TEST(encode(sprinter(), {page}) == expected);
}

BOOST_AUTO_TEST_CASE(no_picture_and_no_option_breaks_the_limits_or_leaves_a_command_after_a_late_byte) {
  std::mt19937 random(40);
  for (int round = 0; round < 150; ++round) {
    BOOST_TEST_INFO_SCOPE("round " << round);
    PrintSettings settings = sprinter(random() % 2 == 0);
    settings.eject = random() % 4 != 0;
    settings.speed = std::array{0, 2, 3, 4}[random() % 4];
    settings.slow_for_black = random() % 2 == 0;
    std::vector<Page> pages(1 + random() % 3);
    for (Page& page : pages) page = any_page(random);
    const std::string job = encode(settings, pages, random() % 8 == 0 ? 1 : std::string::npos);
    print_cleanly(setup_for(settings), job);

    for (const std::string& rows : blocks_in(job)) {
      BOOST_TEST(rows.size() % 40 == 0U);
      BOOST_TEST(rows.find_first_of("\a\n\v\f\r\x11\x12\x13") == std::string::npos);
      const auto printer = make_printer(setup_for(settings));
      printer->receive(rows.substr(random() % (rows.size() + 1)));
      BOOST_TEST((printer->paper().fed == 0 && printer->paper().dots.empty()));
    }
    if (!settings.slow_for_black) {
      const auto never_paused = make_printer(setup_for(settings));
      never_paused->receive(job);
      never_paused->pause();
      never_paused->end_job();
      BOOST_TEST(never_paused->paper().broken_rules.empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(a_byte_that_would_be_a_command_keeps_its_dots_within_a_column_of_their_places) {
  for (int byte = 1; byte < 128; ++byte) {
    Page page{.dots = Bitmap(280, 3)};
    for (int bit = 0; bit < 7; ++bit) page.dots.set(bit, 2, (byte >> (6 - bit) & 1) != 0);
    const DotSet printed =
        dots_on(print_cleanly(setup_for(sprinter()), encode(sprinter(), {page})), {72, 72});
    const bool command = "\a\n\v\f\r\x11\x12\x13"s.find(static_cast<char>(byte)) != std::string::npos;
    const auto added = std::ssize(printed) - std::ranges::count(page.dots.row(2), 1);
    BOOST_TEST((added == 0 || (command && added == 1)));
    for (int x = 0; x < 7; ++x) {
      const bool near = printed.contains({x - 1, 2}) || printed.contains({x + 1, 2});
      if (page.dots.at(x, 2)) BOOST_TEST((printed.contains({x, 2}) || (command && near)));
    }
  }
}

BOOST_AUTO_TEST_CASE(upright_strokes_whose_bytes_would_be_commands_lose_no_dot) {
  Page page{.dots = Bitmap(280, 12)};
  for (const int x : {2, 6}) fill(page.dots, x, 2, 1, 10);
  const DotSet printed = dots_on(print_cleanly(setup_for(sprinter()), encode(sprinter(), {page})), {72, 72});
  for (int y = 2; y < 12; ++y) BOOST_TEST((printed.contains({2, y}) && printed.contains({6, y})));
}

BOOST_AUTO_TEST_CASE(a_row_never_passes_for_the_pause_mark) {
  Page page{.dots = Bitmap(280, 3)};
  for (const int x : {2, 11, 16, 25}) page.dots.set(x, 2);
  BOOST_TEST(print_cleanly(setup_for(sprinter()), encode(sprinter(), {page})).dots.size() == 4U);
}

BOOST_AUTO_TEST_CASE(solid_black_is_lightened_evenly_and_only_as_far_as_the_speed_needs) {
  for (const auto& [speed, share] : {std::pair{0, 0.5}, {3, 2.0 / 3}, {2, 0.75}}) {
    PrintSettings settings = sprinter();
    settings.speed = speed;
    const auto rows = dots_by_row(print_cleanly(setup_for(settings), encode(settings, {black_page(300)})));
    for (int top = 10; top < 290; top += 4) {
      const double black = (rows[top] + rows[top + 1] + rows[top + 2] + rows[top + 3]) / (4 * 280.0);
      BOOST_TEST(std::abs(black - (share - 0.02)) < 0.04);
    }
  }
}

BOOST_AUTO_TEST_CASE(thin_strokes_beside_a_dark_picture_stay_whole) {
  Page page{.dots = Bitmap(280, 100)};
  fill(page.dots, 70, 2, 210, 98);
  for (int x = 7; x < 63; x += 7) fill(page.dots, x, 2, 2, 98);
  const DotSet printed = dots_on(print_cleanly(setup_for(sprinter()), encode(sprinter(), {page})), {72, 72});
  BOOST_TEST(std::ranges::count_if(printed, [](const auto& dot) { return dot.first < 63; }) == 8 * 2 * 98);
}

BOOST_AUTO_TEST_CASE(it_slows_only_by_option_and_only_for_dark_pictures_and_restores_the_speed) {
  PrintSettings settings = sprinter();
  BOOST_TEST(!contains(encode(settings, {black_page(20)}), "\x13"));
  settings.slow_for_black = true;
  BOOST_TEST(!contains(encode(settings, {black_page(4)}), "\x13"));
  BOOST_TEST(encode(settings, {black_page(5)}).starts_with("\x13\3\a"));
  const std::string job = encode(settings, {black_page(20)});
  BOOST_TEST(job.starts_with("\x13\2\a" + std::string(800, '\x7F')));
  BOOST_TEST(job.ends_with(pause_mark + std::string(34, '\0') + "\x13\4"));
}

BOOST_AUTO_TEST_CASE(pictures_text_and_blank_pages_keep_fanfold_in_step) {
  Page picture{.dots = Bitmap(280, 792)};
  picture.dots.set(0, 100);
  const Ticks pitch = sprinter().model->type.pitches[0];
  const Page text{.runs = {{{}, {}, pitch, pitch, Face::standard, Country::any, false, "A"}}};
  const auto paper = print_cleanly(setup_for(sprinter()),
                                   encode(sprinter(false), {picture, picture, {}, picture, text, picture}));
  BOOST_TEST((dots_on(paper, {72, 72}) == DotSet{{0, 100}, {0, 892}, {0, 2476}, {0, 4058}}));
  BOOST_TEST_REQUIRE(paper.glyphs.size() == 1U);
  BOOST_TEST(std::abs(paper.glyphs[0].y - 44) < 1e-6);
  BOOST_TEST(std::abs(paper.fed - 66) < 1e-6);
}

BOOST_AUTO_TEST_CASE(pages_inked_from_top_to_bottom_do_not_drift) {
  Page page{.length = 2, .dots = Bitmap(280, 144)};
  fill(page.dots, 0, 0, 1, 144);
  const auto paper = print_cleanly(setup_for(sprinter()), encode(sprinter(false), std::vector(20, page)));
  BOOST_TEST(std::lround(paper.fed * 72) == 20 * 144 + 2);
}

BOOST_AUTO_TEST_SUITE_END()
