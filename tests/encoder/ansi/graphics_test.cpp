#include <random>

#include "tests/support/printing.h"

using namespace centronics;
using namespace support;

namespace {

Page page_with(std::initializer_list<std::pair<int, int>> dots, double length = 11) {
  Page page{.length = length, .dots = Bitmap(872, static_cast<int>(length * 72))};
  for (const auto& [x, y] : dots) page.dots.set(x, y);
  return page;
}

Page black_page(int width, double length) {
  const int rows = static_cast<int>(length * 72);
  return {.length = length,
          .dots = Bitmap(width, rows, std::vector<std::uint8_t>(static_cast<std::size_t>(width) * rows, 1))};
}

const std::string reset = "\r\x0f\x1b[0m\x1b(B\x1b[1w\x1b[1z";

}  // namespace

BOOST_AUTO_TEST_SUITE(ansi_graphics)

BOOST_AUTO_TEST_CASE(a_job_sets_up_prints_six_pin_columns_and_ejects) {
  // Figure 11-3: 21H is the top pin, 40H the sixth.
  BOOST_TEST(encode({}, {page_with({{0, 0}, {2, 5}})}) ==
             reset + "\x1b[66t\x1b%0! @\r\n\n\x0f" + std::string(65, '\n') + "\x1b[66t");
}

BOOST_AUTO_TEST_CASE(both_ways_uses_the_other_graphics_sequence) {
  BOOST_TEST(contains(encode({.both_ways = true}, {page_with({{0, 0}})}), "\x1b%1!\r"));
}

BOOST_AUTO_TEST_CASE(blank_lines_are_plain_line_feeds) {
  BOOST_TEST(contains(encode({}, {page_with({{0, 36}})}), "\x1b[66t\n\n\n\x1b%0!\r"));
}

BOOST_AUTO_TEST_CASE(automatic_line_feed_gets_no_second_feed) {
  BOOST_TEST(
      contains(encode({.auto_line_feed = true}, {page_with({{0, 0}, {0, 5}, {0, 6}})}), "\x1b%0A\r!\r\x0f"));
}

BOOST_AUTO_TEST_CASE(a_wide_gap_is_crossed_between_two_passes) {
  const auto paper = print_cleanly({}, encode({}, {page_with({{0, 0}, {500, 0}})}));
  BOOST_TEST(paper.passes == 2);
}

BOOST_AUTO_TEST_CASE(a_short_feed_saves_passes_on_a_line_that_straddles_bands) {
  Page page = page_with({});
  for (int x = 0; x < 500; ++x) {
    for (int y = 27; y < 33; ++y) page.dots.set(x, y);
  }
  const auto paper = print_cleanly({}, encode({}, {page}));
  BOOST_TEST(paper.passes == 1);
  BOOST_TEST(paper.fed == 11);
}

BOOST_AUTO_TEST_CASE(full_page_is_not_followed_by_a_blank_one) {
  BOOST_TEST(print_cleanly({}, encode({}, {black_page(4, 11), black_page(4, 11)})).fed == 22);
}

BOOST_AUTO_TEST_CASE(a_form_of_no_whole_number_of_lines_does_not_drift) {
  for (const bool auto_line_feed : {false, true}) {
    const PrintSettings settings{.auto_line_feed = auto_line_feed};
    const auto paper =
        print_cleanly(setup_for(settings), encode(settings, std::vector(100, page_with({{0, 9}}, 3.1))));
    BOOST_TEST(std::abs(paper.fed - 310) < 0.03);
  }
}

BOOST_AUTO_TEST_CASE(without_ejecting_the_top_of_form_is_kept_and_the_paper_stops) {
  BOOST_TEST(encode({.eject = false}, {page_with({{0, 0}})}) == reset + "\x1b%0!\r\n\n\x0f");
}

BOOST_AUTO_TEST_CASE(nothing_follows_the_form_feed_that_deselects_for_a_cut_sheet) {
  const PrintSettings settings{.cut_sheets = true};
  const std::string bytes = encode(settings, {black_page(4, 11)});
  BOOST_TEST(bytes.ends_with("\x0f\x0c"));
  print_cleanly(setup_for(settings), bytes);
}

BOOST_AUTO_TEST_CASE(a_353_leaves_graphics_in_either_mode) {
  const std::string bytes = encode({.model = find_model("353")}, {page_with({{0, 0}})});
  for (const bool ansi : {false, true})
    BOOST_TEST(print_cleanly({.model = "353", .ansi_mode = ansi}, bytes).dots.size() == 1);
}

BOOST_AUTO_TEST_CASE(a_cancelled_job_stops_early_at_the_top_of_a_form) {
  const auto paper = print_cleanly({}, encode({}, std::vector(3, black_page(500, 11)), 5000));
  BOOST_TEST(paper.fed == 11);
  BOOST_TEST(paper.dots.size() < 500 * 6 * 24);
}

BOOST_AUTO_TEST_CASE(any_bitmap_comes_back_dot_for_dot) {
  std::mt19937 random(351);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  for (int round = 0; round < 300; ++round) {
    const char* model = std::array{"351", "351-3", "352", "353"}[below(4)];
    const PrintSettings settings{.model = find_model(model),
                                 .cut_sheets = below(6) == 0,
                                 .auto_line_feed = below(3) == 0,
                                 .eject = below(4) != 0,
                                 .both_ways = below(2) == 0};
    const int rows = settings.auto_line_feed ? 12 * (1 + below(20)) : 3 * (6 + below(80));
    Page page{.length = rows / 72.0,
              .dots = Bitmap(below(3) == 0 ? settings.columns() : 1 + below(700), rows)};
    DotSet wanted;
    for (int blot = below(12); blot >= 0; --blot) {
      const int left = below(page.dots.width()), top = below(rows), width = 1 + below(900),
                height = 1 + below(20);
      for (int dot = below(300); dot >= 0; --dot) {
        const int x = std::min(page.dots.width() - 1, left + below(width)),
                  y = std::min(rows - 1, top + below(height));
        page.dots.set(x, y);
        wanted.emplace(x, y);
      }
    }
    BOOST_TEST_CONTEXT("round " << round) {
      const auto paper = print_cleanly(setup_for(settings), encode(settings, {page}));
      BOOST_TEST((dots_on(paper) == wanted));
      BOOST_TEST(paper.dots.size() == wanted.size());
      BOOST_TEST(!paper.inferences.contains("A3"));
      if (settings.eject && !settings.cut_sheets) BOOST_TEST(std::abs(paper.fed - page.length) < 1e-9);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
