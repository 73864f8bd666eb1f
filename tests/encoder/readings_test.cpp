#include <random>

#include "encoder/stream_tracker.h"
#include "tests/support/readings.h"

using namespace centronics;
using namespace support;

namespace {

/// Lines of text as long as the carriage, and dots that reach its last column, on and between lines.
Page random_page(const PrintSettings& settings, double length, std::mt19937& random) {
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  const Language language = settings.model->language;
  const bool has_pins = language == Language::ansi || language == Language::model_350;
  const bool has_dots = has_pins && below(3) > 0;
  const bool off_the_lines = has_pins && settings.can_overprint() && below(2) == 0;
  const Ticks pitch = language == Language::sprinter ? settings.model->type.pitches[0] : ten_cpi;
  const int columns = Ticks::from_inches(settings.paper_path().reach + 0.001) / pitch;
  const Steps end = Steps::from_inches(length - settings.paper_path().first_line) - six_lpi;
  Page page{.length = length};
  if (!off_the_lines) page.grid = TextGrid{six_lpi, 1, end / six_lpi + 1};
  if (has_dots) page.dots = Bitmap(settings.columns(), static_cast<int>(length * settings.grid().down));
  const Steps last{below(2) == 0 ? end.count : below(end.count)};
  for (Steps y = six_lpi * below(3); y <= last;
       y += off_the_lines ? Steps{15 + 5 * below(6)} : six_lpi * (1 + below(2) * below(7))) {
    const bool dotted = has_dots && below(3) > 0;
    for (int dot = 0; dotted && dot < 3; ++dot) {
      page.dots.set(below(3) == 0 ? settings.columns() - 1 : below(settings.columns()),
                    static_cast<int>(y.inches() * settings.grid().down) + below(11));
    }
    if (dotted && (!settings.can_overprint() || below(2) == 0)) continue;
    const int left = below(3) == 0 ? columns - 4 : below(columns - 4);
    page.runs.push_back({y, pitch * left, pitch * 4, pitch, Face::standard, Country::any, false, "TEXT"});
  }
  return page;
}

struct RandomJob {
  PrintSettings settings;
  double length;
  int pages;
  std::string bytes;
  emulator::Setup setup;

  explicit RandomJob(std::mt19937& random) {
    settings.model = &all_models()[random() % all_models().size()];
    const Language language = settings.model->language;
    const bool has_switch = language == Language::ansi || language == Language::model_703;
    settings.auto_line_feed = has_switch && (random() % 4 == 0) != settings.model->factory_auto_line_feed;
    settings.cut_sheets = settings.model->cut_sheet.exists() && random() % 4 == 0;
    length = language == Language::sprinter ? 5 : std::array{3.0, 5.5, 11.0}[random() % 3];
    pages = 1 + static_cast<int>(random() % 3);
    std::vector<Page> made;
    made.reserve(pages);
    for (int page = 0; page < pages; ++page) made.push_back(random_page(settings, length, random));
    bytes = encode(settings, made);
    setup = setup_for(settings);
    setup.sheet_length = length;
  }
};

Page with_dot(int x, int y, double length = 11) {
  Page page{.length = length, .dots = Bitmap(872, y + 1)};
  page.dots.set(x, y);
  return page;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(any_reading)

BOOST_AUTO_TEST_CASE(gives_the_same_paper_and_n_pages_end_n_forms_down) {
  std::mt19937 random(14);
  for (int round = 0; round < 250; ++round) {
    const RandomJob job(random);
    BOOST_TEST_CONTEXT("round " << round << " on the " << job.settings.model->id) {
      const auto paper = print_on_any_reading(job.setup, job.bytes);
      BOOST_TEST(std::abs(paper.fed - job.pages * job.length) < 1e-9);
      BOOST_TEST(std::ssize(paper.sheets_awaited) == (job.settings.cut_sheets ? job.pages : 0));
    }
  }
}

BOOST_AUTO_TEST_CASE(gives_the_same_paper_after_a_cancel_at_any_byte) {
  std::mt19937 random(15);
  for (int round = 0; round < 400; ++round) {
    const RandomJob job(random);
    const auto tracker = make_stream_tracker(job.settings, job.length);
    std::size_t sent = 0;
    const std::size_t cancel_at = random() % job.bytes.size();
    for (bool inside = false; sent <= cancel_at || inside;)
      inside = tracker->follow(job.bytes.at(sent++)) == Boundary::inside_sequence;
    BOOST_TEST_CONTEXT("round " << round << " on the " << job.settings.model->id) {
      const auto paper = print_on_any_reading(job.setup, job.bytes.substr(0, sent) + tracker->closing());
      BOOST_TEST(std::abs(std::remainder(paper.fed, job.length)) < 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(after_graphics_lines_are_counted_to_the_fold_and_the_form_is_set_again) {
  const std::string bytes = encode({}, {with_dot(0, 0, 1)});
  BOOST_TEST(bytes.ends_with("\x1b%0!\r\n\n\x0f\n\n\n\n\n\x1b[6t"));
}

BOOST_AUTO_TEST_CASE(a_full_line_of_graphics_still_ends_with_cr) {
  BOOST_TEST(contains(encode({}, {with_dot(871, 0)}), std::string(871, ' ') + "!\r\n"));
}

BOOST_AUTO_TEST_CASE(a_703_that_feeds_by_itself_gets_no_cr_with_nothing_to_print) {
  const std::string full(132, 'X');
  const Page page{.length = 0.5,
                  .runs = {{{}, {}, ten_cpi * 132, ten_cpi, Face::standard, Country::any, false, full}}};
  BOOST_TEST(encode({.model = find_model("703"), .auto_line_feed = true}, {page}) == full + "\n\n");
}

BOOST_AUTO_TEST_CASE(each_cut_sheet_is_loaded_by_its_true_length_at_6_lpi) {
  for (const char* model : {"351", "353"}) {
    const PrintSettings settings{.model = find_model(model), .cut_sheets = true};
    Page close{.grid = TextGrid{eight_lpi, 1, 80}};
    for (int line = 0; line < 80; ++line)
      close.runs.push_back(
          {eight_lpi * line, {}, ten_cpi, ten_cpi, Face::standard, Country::any, false, "A"});
    const std::string bytes = encode(settings, {close, with_dot(9, 700), with_dot(9, 9, 4)});
    std::vector<std::string> lengths;
    std::string length, spacing;
    for (const auto& command : explain(setup_for(settings), bytes)) {
      if (command.code.ends_with(" t")) length = command.code;
      if (command.code.ends_with(" z")) spacing = command.code;
      if (command.code == "FF") lengths.push_back(spacing + ", " += length);
    }
    BOOST_TEST(lengths == (std::vector<std::string>{"ESC [ 1 z, ESC [ 66 t", "ESC [ 1 z, ESC [ 24 t",
                                                    "ESC [ 1 z, ESC [ 24 t"}),
               boost::test_tools::per_element());
    BOOST_TEST(bytes.ends_with('\f'));
    BOOST_TEST(print_cleanly(setup_for(settings), bytes).sheets_awaited.size() == 3U);
  }
}

BOOST_AUTO_TEST_CASE(dc1_comes_once_and_first_and_only_on_request) {
  for (const char* model : {"351", "353", "703"}) {
    PrintSettings settings{.model = find_model(model), .page_mode = find_model(model)->has_page_mode};
    BOOST_TEST(!contains(encode(settings, {{}, {}}), "\x11"));
    settings.select_first = true;
    BOOST_TEST(encode(settings, {{}, {}}).rfind('\x11') == 0U);
  }
}

BOOST_AUTO_TEST_SUITE_END()
