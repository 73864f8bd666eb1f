#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tests/cli/fixture.h"
#include "tests/filters/pdf/page_ink.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

struct Lie {
  /// In the codes of Windows, with a minus sign at 1.
  std::string drawn;
  char code = 0;
  std::string claim;
};

/// Later versions of Ghostscript pass over an empty entry of a map, and give the character that is drawn.
bool is_believed(const char* claim) {
  const PdfPage page{.content = text(72, 700, 10, "THEN -1250.50", "L"),
                     .more_fonts = {{"L", "Helvetica", {{'-', claim}}}}};
  return reading_of(paper_from(make_pdf({page}))) != "THEN -1250.50";
}

std::vector<Lie> lies() {
  static const bool believes_an_empty_entry = is_believed("");
  std::vector<Lie> all{{"\0011250", '\1', "0020"},   {"\2261250", '\226', "0020"}, {"\0011250", '\1', "002B"},
                       {"+1250", '+', "002D"},       {"1.250", '.', "002C"},       {"1,250", ',', "002E"},
                       {"12.50", '.', "0020"},       {"12.50", '.', "200B"},       {"1'250", '\'', "002C"},
                       {"1'250", '\'', "0020"},      {"12:50", ':', "002E"},       {"12/50", '/', "0031"},
                       {"(1250)", '(', "0020"},      {"(1250)", ')', "0031"},      {"15%", '%', "2030"},
                       {"15\211", '\211', "0025"},   {"\2431250", '\243', "0024"}, {"$1250", '$', "0053"},
                       {"\2001250", '\200', "00A3"}, {"\2451250", '\245', "0059"}, {"50\242", '\242', "20AC"},
                       {"$1250", '$', "20B9"},       {"\2431250", '\243', "00E9"}, {"2\275", '\275', "00BC"},
                       {"<250", '<', "003E"},        {"=250", '=', "002D"},        {"1O25", 'O', "0030"},
                       {"1025", '0', "004F"},        {"2140", '1', "006C"}};
  if (believes_an_empty_entry) all.push_back({"-1250.50", '-', ""});
  // A control, no-break and zero-width spaces, a combining accent, a tilde and an em dash.
  for (const char* claim : {"0007", "00A0", "200B", "0301", "007E", "2014"})
    all.push_back({"-1250.50", '-', claim});
  // S, a full-width 6, an Arabic 5, "10", "fi", a superscript and a space.
  for (const char* claim : {"0053", "FF16", "0665", "00310030", "00660069", "00B2", "0020"})
    all.push_back({"1250", '5', claim});
  return all;
}

/// A font at a size.
using Face = std::pair<std::string, double>;

constexpr int row_height = 17;
constexpr int column_width = 180;
int baseline_of(std::size_t row) { return 765 - row_height * static_cast<int>(row); }
int left_of(std::size_t column) { return 40 + column_width * static_cast<int>(column); }

/// Each lie in each face, 70 points to the right of a word that its font gives truly. Where that word is
/// typed, the lie was caught by itself, and not by distrust of the whole font.
std::string page_of_lies(const std::vector<Face>& faces) {
  PdfPage page;
  for (std::size_t column = 0; column < faces.size(); ++column) {
    const auto& [base, size] = faces[column];
    std::size_t row = 0;
    for (const Lie& lie : lies()) {
      const std::string name = fmt::format("L{}x{}", column, row);
      page.more_fonts.push_back({name, base, {{lie.code, lie.claim}}});
      page.content += text(left_of(column), baseline_of(row), size, "THEN", name) +
                      text(left_of(column) + 70, baseline_of(row), size, lie.drawn, name);
      ++row;
    }
  }
  return make_pdf({page});
}

std::string repeated(const std::string& words, std::size_t times) {
  return fmt::format("{}", fmt::join(std::vector(times, words), " "));
}

std::vector<Face> upright_faces() { return {{"Helvetica", 10}, {"Times-Roman", 9}, {"Courier", 11}}; }

/// The last three are not among those from which the driver learns its shapes.
std::vector<Face> other_faces() {
  return {{"Helvetica-BoldOblique", 8}, {"Palatino-Bold", 12}, {"NewCenturySchlbk-Italic", 10}};
}

/// In points: how far a word has moved down from its baseline. Capitals stand on the seventh pin.
double drop_of(const Word& word, int baseline) { return word.top * 72 + 7 - (792 - baseline); }

void check_lies_are_drawn(const std::vector<Face>& faces,
                          const std::map<std::string, std::string>& printers) {
  const std::string document = page_of_lies(faces);
  const PageInk ink(document);
  const std::vector<Lie> all = lies();
  for (const auto& [model, options] : printers) {
    const auto paper = paper_from(document, options, model);
    BOOST_TEST_REQUIRE(reading_of(paper) == repeated("THEN", all.size() * faces.size()),
                       model << ": " << reading_of(paper));
    const std::vector<Word> labels = words_on(paper);
    for (std::size_t at = 0; at < all.size() * faces.size(); ++at) {
      const std::size_t row = at % all.size();
      const std::size_t column = at / all.size();
      BOOST_TEST_INFO_SCOPE(model << ' ' << faces[column].first << ' ' << all[row].drawn << ' '
                                  << all[row].claim);
      ink.check_cell(paper, {left_of(column) + 60, baseline_of(row) - 5, 90, row_height},
                     drop_of(labels[row * faces.size() + column], baseline_of(row)));
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_amounts)

BOOST_AUTO_TEST_CASE(an_amount_whose_map_lies_prints_as_the_page_draws_it) {
  check_lies_are_drawn(upright_faces(), {{"351", ""}, {"350", ""}, {"353", "PdfText=Native"}});
  check_lies_are_drawn(other_faces(), {{"351", "PdfText=Native"}, {"353", ""}});
}

BOOST_AUTO_TEST_CASE(a_printer_of_text_alone_marks_such_an_amount_and_warns) {
  for (const auto& [model, faces] :
       std::map<std::string, std::vector<Face>>{{"703", upright_faces()}, {"sprinter40", other_faces()}}) {
    const Outcome outcome = convert(page_of_lies(faces), "", model);
    BOOST_TEST(contains(outcome.err, "unreadable text"), outcome.err);
    const std::string reading = reading_of(print_cleanly({.model = model}, outcome.out));
    BOOST_TEST(reading == repeated("THEN [?]", lies().size() * faces.size()), model << ": " << reading);
  }
}

BOOST_AUTO_TEST_CASE(a_sign_that_stands_apart_from_its_amount_is_proved_too) {
  PdfPage page;
  const std::vector<Lie> signs{{"\243", '\243', "0024"}, {"\243", '\243', "004C"}, {"\200", '\200', "0020"},
                               {"-", '-', "0020"},       {"-", '-', "2022"},       {"%", '%', "0078"}};
  for (std::size_t row = 0; row < signs.size(); ++row) {
    const std::string name = fmt::format("L{}", row);
    page.more_fonts.push_back({name, "Helvetica", {{signs[row].code, signs[row].claim}}});
    // As in a column of accounts, and then after one space.
    page.content += text(72, baseline_of(2 * row), 10, signs[row].drawn, name) +
                    text(144, baseline_of(2 * row), 10, "1250", name) +
                    text(300, baseline_of(2 * row), 10, signs[row].drawn + " 4750", name);
  }
  const std::string document = make_pdf({page});
  const PageInk ink(document);
  const auto paper = paper_from(document);
  BOOST_TEST_REQUIRE(reading_of(paper) == repeated("1250 4750", signs.size()));
  const std::vector<Word> words = words_on(paper);
  for (std::size_t row = 0; row < signs.size(); ++row) {
    BOOST_TEST_INFO_SCOPE(signs[row].claim);
    const int baseline = baseline_of(2 * row);
    // It moves with its amount, onto one of the printer's lines.
    ink.check_cell(paper, {60, baseline - 5, 40, row_height}, drop_of(words[2 * row], baseline));
    const int width = signs[row].drawn == "%" ? 10 : signs[row].drawn == "-" ? 5 : 7;
    ink.check_dots(paper, {290, baseline - 5, 10 + width, row_height}, 0,
                   drop_of(words[2 * row + 1], baseline));
  }
  BOOST_TEST(reading_of(paper_from(document, "", "703")) == repeated("[?] 1250 [?] 4750", signs.size()));
}

BOOST_AUTO_TEST_CASE(a_sign_is_typed_only_where_the_page_has_one) {
  const std::string document = make_pdf(
      {{.content = text(72, 700, 10, "Due 1250", "Blank") + text(72, 676, 10, "Due -1250", "Soft"),
        .more_fonts = {{"Blank", "Helvetica", {{' ', "002D"}}}, {"Soft", "Helvetica", {{'-', "00AD"}}}}}});
  const auto paper = paper_from(document);
  BOOST_TEST(reading_of(paper) == "Due 1250 Due -1250");
  BOOST_TEST(paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(honest_amounts_stay_in_type_in_every_face) {
  const std::string amounts =
      "-1,250.50 (\24312.00) 15 % $7.47 \001174 1'740 12:47 17/07 +4.7% <0.01 7\22614";
  const std::string typed = "-1,250.50 (#12.00) 15 % $7.47 -174 1'740 12:47 17/07 +4.7% <0.01 7-14";
  PdfPage page;
  std::size_t rows = 0;
  for (const char* base :
       {"Helvetica", "Helvetica-BoldOblique", "Helvetica-Narrow", "Times-Roman", "Times-Italic", "Times-Bold",
        "Courier", "Palatino-Bold", "Bookman-Demi", "NewCenturySchlbk-Italic"}) {
    page.more_fonts.push_back({base, base, {{'\1', "2212"}}});
    for (const double size : {8, 10, 11}) page.content += text(40, baseline_of(rows++), size, amounts, base);
  }
  const auto paper = paper_from(make_pdf({page}), "", "353");
  BOOST_TEST(reading_of(paper) == repeated(typed, rows));
  BOOST_TEST(paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(an_honest_euro_sign_and_an_underlined_comma_are_believed) {
  const std::string document = one_page(text(72, 700, 10, "12,50 \200", "Latin") +
                                        text(72, 676, 10, "1,250") + box(72, 674.5, 25, 0.6));
  BOOST_TEST(reading_of(paper_from(document, "", "703")) == "12,50 EUR 1,250");
}

BOOST_AUTO_TEST_CASE(a_watermark_neither_hides_a_lie_nor_spoils_an_honest_amount) {
  const std::string document =
      make_pdf({{.content = "0.85 g " + text(60, 650, 120, "COPY") + "0 g " +
                            text(100, 700, 10, "-1250", "Lying") + text(100, 676, 10, "-8,406.90"),
                 .more_fonts = {{"Lying", "Helvetica", {{'-', "0020"}}}}}});
  const std::string reading = reading_of(paper_from(document, "", "703"));
  BOOST_TEST(contains(reading, "[?] -8,406.90"), reading);
}

BOOST_AUTO_TEST_CASE(turned_text_beside_typed_words_is_not_erased_with_them) {
  const std::string turned = "BT /F1 10 Tf 0 1 -1 0 67 690 Tm (-1250) Tj ET\n";
  const auto paper = paper_from(one_page(turned + text(72, 700, 10, "Balance")));
  BOOST_TEST(reading_of(paper) == "Balance");
  PageInk(one_page(turned)).check_dots(paper, {40, 680, 100, 50});
}

BOOST_AUTO_TEST_SUITE_END()
