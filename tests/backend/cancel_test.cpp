#include "tests/backend/serial/simulation.h"
#include "tests/support/printing.h"

using namespace serial_simulation;
using namespace support;

namespace {

/// Text on and between lines, in several sets, with dots round it: all the ways in which the paper moves.
Page mixed_page(const PrintSettings& settings, std::mt19937& random) {
  Page page;
  const bool free_form =
      settings.model->language == Language::ansi && !settings.auto_line_feed && random() % 2 == 0;
  const Steps spacing = settings.model->language == Language::ansi && random() % 2 == 0 ? eight_lpi : six_lpi;
  const Ticks pitch =
      settings.model->language == Language::sprinter ? settings.model->type.pitches[0] : ten_cpi;
  if (!free_form) page.grid = TextGrid{spacing, 2, 60};
  if (free_form) page.dots = Bitmap(200, 792);
  for (Steps y = spacing; y < Steps{850}; y += free_form ? Steps{15 + 5 * static_cast<int>(random() % 8)}
                                                         : spacing * static_cast<int>(1 + random() % 6)) {
    page.runs.push_back({y, pitch * 10, pitch * 4, pitch, Face::standard, Country::germany,
                         settings.model->type.underline, "TEXT"});
    if (free_form)
      page.dots.set(static_cast<int>(random() % 60), y.count * 3 / 5 + static_cast<int>(random() % 12));
  }
  return page;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cancelling)

BOOST_AUTO_TEST_CASE(wherever_a_job_is_cancelled_it_stops_at_once_at_the_top_of_a_form) {
  std::mt19937 random(22);
  for (int round = 0; round < 400; ++round) {
    PrintSettings settings{
        .model = find_model(std::array{"351", "352", "353", "703", "sprinter40"}[random() % 5])};
    settings.auto_line_feed = settings.model->language != Language::sprinter && random() % 3 == 0;
    settings.vertical_format = settings.model->has_vertical_format_unit && random() % 3 == 0;
    settings.page_mode = settings.model->has_page_mode && random() % 3 == 0;
    Host host;
    host.job = encode(settings, {mixed_page(settings, random), mixed_page(settings, random)});
    host.most_a_read = 1 + random() % 100;
    Bench bench;
    // The Sprinter's line counts can be any byte, and it has no status request to confuse them with.
    bench.settings.status = StatusUse::off;
    const std::size_t cancel_at = 1 + random() % (host.job.size() - 60);
    bench.on_byte = [&] { host.cancel = bench.received.size() >= cancel_at; };
    BOOST_TEST_CONTEXT("round " << round << " on the " << settings.model->id) {
      BOOST_TEST((deliver(host, bench, settings) != Delivery::abandoned));
      const auto sent = std::ranges::mismatch(host.job, bench.received).in1 - host.job.begin();
      BOOST_TEST(sent < cancel_at + 200);
      const auto paper = print_cleanly(setup_for(settings), bench.received);
      const double half_a_line = settings.model->language == Language::sprinter ? 0.07 : 1e-9;
      BOOST_TEST(std::abs(std::remainder(paper.fed, 11)) < half_a_line);
      for (const auto& glyph : paper.glyphs) BOOST_TEST_REQUIRE(glyph.y < paper.fed);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_job_cut_inside_a_sequence_is_closed_without_obeying_it) {
  const auto tracker = make_stream_tracker({}, 1);
  for (const char byte : std::string("A\r\n\x1b[1")) tracker->follow(byte);
  BOOST_TEST(tracker->closing() == "~\r\x0f\x1b[0m\x1b(B\x1b[1w\x1b[1z\n\n\n\n\n\x1b[6t");
}

BOOST_AUTO_TEST_CASE(after_an_abandoned_job_the_next_one_prints_cleanly) {
  Page page{.runs = {{{}, {}, ten_cpi * 2, ten_cpi, Face::standard, Country::usa, false, "{}"}}};
  const auto paper = print_cleanly({}, "\x1b[4m\x1b(K\x1b[5w\x1b%0!!!" + encode({}, {page}));
  BOOST_TEST_REQUIRE(paper.glyphs.size() == 2);
  BOOST_TEST((paper.glyphs[1].character == U'}' && paper.glyphs[1].x == 0.1 && !paper.glyphs[1].underlined));
}

BOOST_AUTO_TEST_SUITE_END()
