#include <fmt/format.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/rule_reading.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

constexpr std::array models{"351", "353", "350"};

double pitch_of(const Word& word) { return (word.right - word.left) / static_cast<double>(word.text.size()); }

bool all_alike(const std::vector<double>& lengths) {
  return !lengths.empty() && std::ranges::max(lengths) - std::ranges::min(lengths) < 0.002;
}

/// In Helvetica, whose digits are 0.556 of its size wide and whose point is half that.
std::string amount(double right, double y, const std::string& figure) {
  return text(right - 5.56 * (static_cast<double>(figure.size()) - 0.5), y, 10, figure);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_evenness)

BOOST_AUTO_TEST_CASE(a_paragraph_has_one_pitch_equal_spaces_and_equal_line_spacing) {
  // Some lines are of narrow letters and some of wide ones, and the leading is none that the printer has.
  std::string content;
  double y = 700;
  for (const char* line :
       {"We wish to remind members whose sums remain due that the summer",
        "list is still filling, till its little tills fail; it is ill if it spills, or if it is left,",
        "and we would welcome a word from anyone who may want more room",
        "in the store, as the first of the deliveries is likely to arrive in a fortnight", "or so, by road."})
    content += text(72, y -= 13.7, 11, line, "F3");
  for (const char* model : models) {
    BOOST_TEST_CONTEXT(model) {
      const auto rows = rows_on(paper_from(one_page(content), "", model));
      BOOST_TEST_REQUIRE(rows.size() >= 5U);
      std::vector<double> pitches;
      std::vector<double> steps;
      for (std::size_t at = 0; at < rows.size(); ++at) {
        const std::vector<Word>& row = rows[at];
        std::vector<double> spaces;
        for (std::size_t word = 1; word < row.size(); ++word)
          spaces.push_back(row[word].left - row[word - 1].right);
        BOOST_TEST(all_alike(spaces), "word spaces in line " << at);
        std::ranges::transform(row, std::back_inserter(pitches), pitch_of);
        if (at > 0) steps.push_back(row.front().top - rows[at - 1].front().top);
        BOOST_TEST(near(row.front().left, rows[0].front().left));
      }
      BOOST_TEST(all_alike(pitches));
      BOOST_TEST(all_alike(steps));
    }
  }
}

BOOST_AUTO_TEST_CASE(indents_centring_and_the_pitch_of_headings_survive) {
  // "Annual" is 3.114 ems wide.
  const std::string content =
      text(306 - 3.114 * 8, 740, 16, "Annual") + text(72, 700, 14, "Illicit", "Bold") +
      text(72, 680, 10, "1. Paper and other stock") + text(90, 667, 10, "a. Fanfold") +
      text(108, 654, 10, "i. Ruled") + text(90, 641, 10, "b. Labels") + text(72, 628, 10, "2. Ribbons") +
      text(72, 590, 14, "MEMO", "Bold");
  for (const char* model : models) {
    BOOST_TEST_CONTEXT(model) {
      const Paper paper = paper_from(one_page(content), "", model);
      const auto left = [&](const char* word) { return only_word(paper, word).left; };
      BOOST_TEST((near(left("1."), left("2.")) && near(left("a."), left("b."))));
      BOOST_TEST(std::abs(left("a.") - left("1.") - 0.25) < 0.06);
      BOOST_TEST(std::abs(left("i.") - left("a.") - 0.25) < 0.06);
      BOOST_TEST(std::abs((left("Annual") + only_word(paper, "Annual").right) / 2 - 4.25) < 0.06);
      BOOST_TEST(all_alike({pitch_of(only_word(paper, "Illicit")), pitch_of(only_word(paper, "MEMO"))}));
      BOOST_TEST(all_alike({pitch_of(only_word(paper, "Paper")), pitch_of(only_word(paper, "Ruled"))}));
    }
  }
}

BOOST_AUTO_TEST_CASE(figures_end_together_on_the_lines_of_their_labels) {
  // The rows are closer than the printer's, and a label's size is not its figure's.
  const std::vector<std::string> figures{"7.00", "1250.40", "83.15", "983416.99", "0.05", "611.10", "12.00"};
  std::string content;
  for (std::size_t row = 0; row < figures.size(); ++row) {
    const double y = 700 - 10.4 * static_cast<double>(row);
    content += text(72, y, row % 2 == 0 ? 8 : 9, fmt::format("LABEL{}", row)) + amount(400, y, figures[row]);
  }
  for (const char* model : {"351", "353", "350", "703"}) {
    BOOST_TEST_CONTEXT(model) {
      const Paper paper = paper_from(one_page(content), "", model);
      for (std::size_t row = 0; row < figures.size(); ++row) {
        const Word figure = only_word(paper, figures[row]);
        BOOST_TEST(figure.top == only_word(paper, fmt::format("LABEL{}", row)).top);
        BOOST_TEST(all_alike({figure.right, only_word(paper, "7.00").right}));
        BOOST_TEST(std::abs(figure.right - 400.0 / 72) < 0.06);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_fields_of_a_cheque_keep_their_places) {
  struct Field {
    const char* first_word;
    const char* rest;
    double x;
    double y;
  };
  const std::vector<Field> fields{{"12/03/1981", "", 463, 741},    {"Example", " Stationers Ltd", 101, 703.3},
                                  {"**1,204.50", "", 487.7, 698},  {"Twelve", " hundred and four", 59, 671},
                                  {"Invoice", " 4471", 83.4, 616}, {"A/C", "", 333, 37.5}};
  std::string content;
  for (const Field& field : fields)
    content += text(field.x, field.y, 11, std::string(field.first_word) + field.rest);
  for (const char* model : models) {
    const Paper paper = paper_from(one_page(content), "", model);
    for (const Field& field : fields) {
      const Word word = only_word(paper, field.first_word);
      // Capitals stand on the seventh pin.
      const double moved = std::hypot(word.left - field.x / 72, word.top + 7.0 / 72 - (792 - field.y) / 72);
      BOOST_TEST(moved <= 0.06, model << ": " << word.text << " moved " << moved << " in");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_chart_keeps_its_axes_and_its_labels_when_text_above_pushes_it_down) {
  std::string content;
  for (int line = 0; line < 12; ++line)
    content += text(72, 740 - 6.5 * line, 6, "a line of small print that takes more room in type");
  content += box(100, 550, 0.7, 100) + box(100, 550, 220, 0.7);
  for (int bar = 0; bar < 3; ++bar) {
    content += box(120 + 70 * bar, 550, 40, 30 + 30 * bar) +
               text(133 + 70 * bar, 538, 10, fmt::format("Q{}", bar)) +
               text(82, 576.5 + 30 * bar, 10, fmt::format("{}0", bar + 1));
  }
  const Paper paper = paper_from(one_page(content));
  BOOST_TEST(std::ranges::none_of(paper.glyphs, is_bar));
  const Extent chart(paper);
  BOOST_TEST(std::abs(chart.bottom - chart.top - 100.0 / 72) < 0.03);
  for (int bar = 0; bar < 3; ++bar) {
    const Word name = only_word(paper, fmt::format("Q{}", bar));
    BOOST_TEST((name.top > chart.bottom && name.top < chart.bottom + 0.2));
    BOOST_TEST(dots_in(paper, name.left, chart.bottom - 0.3, name.right, chart.bottom) > 100);
    const double middle = only_word(paper, fmt::format("{}0", bar + 1)).top + 3.5 / 72;
    BOOST_TEST(std::abs(chart.bottom - middle - (30.0 + 30 * bar) / 72) < 0.06);
  }
}

BOOST_AUTO_TEST_SUITE_END()
