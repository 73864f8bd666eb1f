#include <fmt/format.h>

#include <random>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/rule_reading.h"

using namespace support;

namespace {

void check_has(const centronics::emulator::Paper& paper, std::initializer_list<const char*> phrases) {
  const std::string reading = reading_of(without_rules(paper));
  for (const char* phrase : phrases) BOOST_TEST(count_of(reading, phrase) == 1, phrase << " in: " << reading);
}

struct Sample {
  std::string content;
  std::string reading;
};

/// Lines of 8 to 13 points, set from solid to loose, but never closer than the head is tall.
Sample random_page(unsigned seed) {
  const std::vector<std::string> words = {"a",     "the",   "ribbon", "Invoice", "little",  "1986",
                                          "12.50", "paper", "WIDTH",  "of",      "minimum", "(net)",
                                          "fill",  "form,", "is",     "quickly"};
  std::mt19937 random(seed);
  Sample sample;
  for (double y = 740; y > 300;) {
    const double size = 8 + static_cast<double>(random() % 11) / 2;
    y -= std::max(size, 9.5) + static_cast<double>(random() % 60) / 10;
    std::string line = words[random() % words.size()];
    for (auto more = random() % 9; more > 0; --more) line += ' ' + words[random() % words.size()];
    const auto x = static_cast<double>(36 + random() % 72);
    sample.content += text(x, y, size, line, fmt::format("F{}", 1 + random() % 3));
    sample.reading += (sample.reading.empty() ? "" : " ") + line;
  }
  return sample;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_layout)

BOOST_AUTO_TEST_CASE(text_is_type_near_its_place_and_in_register_with_the_dots_on_every_model) {
  const std::string document =
      one_page(text(72, 700, 10, "North") + text(400, 655, 12, "East", "F3") + box(144, 504, 72, 72) +
               text(230, 533, 9, "Beside", "F2") + text(300, 61, 11, "South"));
  for (const char* model : {"351", "351-3", "352", "353"}) {
    BOOST_TEST_CONTEXT(model) {
      const auto paper = paper_from(document, "", model);
      BOOST_TEST(reading_of(paper) == "North East Beside South");
      check_place(only_word(paper, "North"), 72, 700);
      check_place(only_word(paper, "East"), 400, 655);
      check_place(only_word(paper, "Beside"), 230, 533);
      check_place(only_word(paper, "South"), 300, 61);
      const Extent ink(paper);
      BOOST_TEST((near(ink.left, 2) && near(ink.right, 3) && near(ink.top, 3) && near(ink.bottom, 4)));
      BOOST_TEST(near(paper.fed, 11));
      BOOST_TEST(!paper.inferences.contains("A3"));
    }
  }
}

BOOST_AUTO_TEST_CASE(automatic_line_feed_changes_nothing_that_a_reader_sees) {
  const std::string document =
      one_page(text(72, 700, 10, "Heavy", "Bold") + text(200, 700, 8, "small print") + box(72, 680, 300, 1) +
               text(72, 661, 12, "Below"));
  for (const char* model : {"351", "353"}) {
    for (const bool feeds : {false, true}) {
      const Outcome outcome = convert(document, feeds ? "AutoLineFeed=True" : "AutoLineFeed=False", model);
      const auto paper = print_cleanly({.model = model, .auto_line_feed = feeds}, outcome.out);
      BOOST_TEST(reading_of(paper) == "Heavy small print Below");
      check_place(only_word(paper, "Below"), 72, 661);
      const auto rule = std::ranges::find_if(paper.glyphs, &centronics::emulator::Glyph::underlined);
      BOOST_TEST_REQUIRE((rule != paper.glyphs.end()));
      BOOST_TEST(std::abs(underlined_at(paper, rule->y) - 300.0 / 72) < 0.15);
      BOOST_TEST((rule->y >= only_word(paper, "Heavy").top && rule->y < only_word(paper, "Below").top));
      BOOST_TEST(near(paper.fed, 11));
    }
  }
}

BOOST_AUTO_TEST_CASE(tight_lines_do_not_collide_and_every_page_ends_on_its_form) {
  constexpr int lines = 40;
  std::vector<PdfPage> pages(6);
  double leading = 9;
  for (PdfPage& page : pages) {
    for (int line = 0; line < lines; ++line)
      page.content += text(72, 20 + line * leading, 9, fmt::format("row{} of tight type", line));
    page.content += box(72, 714, 72, 6);
    leading += 0.55;
  }
  for (const char* model : {"351", "353"}) {
    const auto paper = paper_from(make_pdf(pages), "", model);
    check_nothing_is_struck_over(paper);
    BOOST_TEST(words_on(paper).size() == pages.size() * lines * 4);
    BOOST_TEST(std::abs(paper.fed - 66) < 0.001);
    BOOST_TEST(!paper.inferences.contains("A3"));
    for (int form = 0; form < 6; ++form)
      BOOST_TEST(dots_in(paper, 0, 11 * form + 1, 9, 11 * form + 1.08) == std::ssize(paper.dots) / 6);
    for (const Word& word : words_on(paper)) BOOST_TEST(std::fmod(word.top, 11) + type_height <= 11);
  }
}

BOOST_AUTO_TEST_CASE(figures_stay_right_aligned_and_cells_stay_inside_their_rules) {
  const std::vector<std::pair<std::string, std::string>> rows = {
      {"little fig tills", "7"}, {"Paper", "1250"}, {"Ribbons", "983416"}};
  std::string content = box(72, 650, 0.5, 64) + box(150, 650, 0.5, 64) + box(220, 650, 0.5, 64);
  double y = 700;
  for (const auto& [item, figure] : rows) {
    // Helvetica's digits are 0.556 of its size wide.
    content += text(75, y, 10, item) + text(217 - 5.56 * static_cast<double>(figure.size()), y, 10, figure) +
               box(72, y - 6, 148, 0.5);
    y -= 19;
  }
  for (const char* model : {"351", "353"}) {
    const auto ruled = paper_from(one_page(content), "", model);
    const auto paper = without_rules(ruled);
    BOOST_TEST(reading_of(paper) == "little fig tills 7 Paper 1250 Ribbons 983416");
    for (const auto& [item, figure] : rows) {
      BOOST_TEST(std::abs(only_word(paper, figure).right - only_word(paper, "7").right) < 0.03);
      const Word amount = only_word(paper, figure);
      const std::vector<double> bars = bars_at(ruled, amount.top);
      BOOST_TEST_REQUIRE(bars.size() == 3U);
      BOOST_TEST((bars[1] < amount.left && amount.right < bars[2]), figure);
      BOOST_TEST(only_word(paper, "tills").right < bars[1]);
      BOOST_TEST(std::abs(bars[1] - 150.0 / 72) < 0.1);
    }
    check_nothing_is_struck_over(ruled);
    BOOST_TEST(paper.dots.size() == 0U);
  }
}

BOOST_AUTO_TEST_CASE(columns_stay_apart) {
  const std::string line = "it is the first line of a rather tightly filled column, until its";
  std::string content;
  std::string reading;
  double baseline = 700;
  for (const std::string word : {"Second", "Third", "Fourth"}) {
    content += text(54, baseline, 10, line + " end", "F3") + text(316, baseline, 10, word + " column", "F3");
    reading += line + " end ";
    baseline -= 12;
  }
  const auto paper = paper_from(one_page(content));
  check_place(only_word(paper, "Second"), 316, 700);
  const double gutter = only_word(paper, "Second").left - 0.05;
  std::string left;
  std::string right;
  for (const Word& word : words_on(paper)) (word.right < gutter ? left : right) += word.text + ' ';
  BOOST_TEST(left == reading);
  BOOST_TEST(right == "Second column Third column Fourth column ");
}

BOOST_AUTO_TEST_CASE(every_word_of_random_lines_prints_once_whole_and_clear) {
  for (unsigned seed = 1; seed <= 8; ++seed) {
    BOOST_TEST_CONTEXT("seed " << seed) {
      const Sample sample = random_page(seed);
      const auto paper = paper_from(one_page(sample.content), "", seed % 2 == 0 ? "351" : "353");
      BOOST_TEST(reading_of(paper) == sample.reading);
      check_nothing_is_struck_over(paper);
      BOOST_TEST(paper.dots.size() == 0U);
      BOOST_TEST(near(paper.fed, 11));
    }
  }
}

BOOST_AUTO_TEST_CASE(an_invoice_from_a_browser_keeps_its_columns_and_its_secrets) {
  for (const char* model : {"351", "353"}) {
    BOOST_TEST_CONTEXT(model) { check_invoice(paper_from(test_document("invoice.pdf"), "", model)); }
  }
}

BOOST_AUTO_TEST_CASE(a_letter_from_groff_reads_whole_and_prints_faster_than_as_drawn) {
  const std::string letter = test_document("letter.pdf");
  const auto paper = paper_from(letter);
  check_has(paper, {"Thank you for your order of the first of February.", "Seed Variety Packets Amount",
                    "Broad bean Green Windsor 12 18.60", "Pea Little Marvel 140 203.00",
                    "Dry the seed for a fortnight before packing it.", "Yours faithfully, The Librarian"});
  BOOST_TEST(only_word(paper, "different").bold);
  for (const char* cell : {"Broad", "Musselburgh", "203.00", "228.85"})
    BOOST_TEST(dots_over(paper, only_word(without_rules(paper), cell)) == 0, cell);
  // Modelled from the bytes, so the same on any host.
  BOOST_TEST(paper.seconds < paper_from(letter, "PdfText=Graphics").seconds);
}

BOOST_AUTO_TEST_CASE(a_form_from_libreoffice_keeps_its_labels_and_its_boxes) {
  const auto paper = paper_from(test_document("form.pdf"));
  check_has(paper, {"Please write in block capitals and answer every question.", "Family name: Given name:",
                    "Telephone: Email: reader@example.org", "and to leave bags at the desk."});
  BOOST_TEST(only_word(paper, "capitals").bold);
  const Word street = only_word(without_rules(paper), "Street:");
  BOOST_TEST(dots_over(paper, street) == 0);
  BOOST_TEST(bars_at(paper, street.top).size() == 3U);
  const auto has_rule_between = [&](double top, double bottom) {
    return std::ranges::any_of(paper.glyphs, [&](const auto& glyph) {
      return glyph.y > top && glyph.y < bottom && underlined_at(paper, glyph.y) > 5;
    });
  };
  BOOST_TEST(has_rule_between(street.top - 0.3, street.top - 0.1));
  BOOST_TEST(has_rule_between(street.top + 0.1, street.top + 0.4));
}

BOOST_AUTO_TEST_SUITE_END()
