#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "tests/cups/fixture.h"
#include "tests/support/pdf.h"

using namespace through_cups;
using support::make_pdf;
using support::PdfPage;

namespace {

constexpr int letter_rows = 11 * rows_per_inch;
constexpr int line_rows = rows_per_inch / 6;

std::string repeated(const PdfPage& page, std::size_t count) {
  return make_pdf(std::vector<PdfPage>(count, page));
}

void check_forms_are_alike(const Paper& paper, int count, int form_rows) {
  BOOST_TEST(rows_fed(paper) == count * form_rows);
  const std::vector<Ink> forms = forms_of(paper, form_rows);
  BOOST_TEST_REQUIRE(std::ssize(forms) == count);
  for (const Ink& form : forms) BOOST_CHECK(form.dots == forms.front().dots);
}

void check_size(const Ink& ink, int inches_across, int inches_down) {
  BOOST_TEST(std::abs(ink.width - inches_across * columns_per_inch) <= 1, "the width is " << ink.width);
  BOOST_TEST(std::abs(ink.height - inches_down * rows_per_inch) <= 1, "the height is " << ink.height);
}

void check_consecutive_lines(const std::string& document) {
  const std::string job = bytes_of(scheduler().print(plain_queue(), document, {"EndOfJob=Stay", as_drawn}));
  const Ink one = only_form(emulate({job}));
  const Paper three = emulate({job, job, job});
  BOOST_TEST(rows_fed(three) == 3 * line_rows);
  BOOST_TEST(only_form(three).height == 2 * line_rows + one.height);
  BOOST_TEST(only_form(three).dots.size() == 3 * one.dots.size());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(forms)

BOOST_AUTO_TEST_CASE(a_hundred_mixed_pages_advance_exactly_a_hundred_forms) {
#ifdef CENTRONICS_SANITIZED
  // The default route would take a minute and a half there, and shorter tests take it.
  const char* route = as_drawn;
#else
  const char* route = "PdfText=Auto";
#endif
  std::vector<PdfPage> pages;
  pages.reserve(100);
  for (int number = 0; number < 100; ++number) {
    // Each page ends at a different row, so that no one remainder can hide a drift.
    pages.push_back({.content = box(72, 720, 36, 6) + text(72, 690 - number, 12, "Page of a long report") +
                                "0.5 g\n" + box(144, 540 - 5 * number, 72, 10 + number % 7)});
  }
  const support::Job job = scheduler().print(plain_queue(), make_pdf(pages), {coarse, route});
  const Paper paper = emulate({bytes_of(job)});
  BOOST_TEST(job.pages == 100);
  BOOST_TEST(rows_fed(paper) == 100 * letter_rows);
  const std::vector<Ink> forms = forms_of(paper);
  BOOST_TEST_REQUIRE(forms.size() == 100U);
  for (const Ink& form : forms) BOOST_TEST(form.top == letter_rows - 726);
}

BOOST_AUTO_TEST_CASE(pages_inked_from_top_to_bottom_use_one_form_each) {
  struct Form {
    std::string size;
    double width;
    int rows;
  };
  for (const Form& form : {Form{"Letter", 612, 792}, Form{"Legal", 612, 1008}, Form{"8.5x5.5", 612, 396},
                           Form{"9.5x12", 684, 864}, Form{"Custom.6x3.5in", 432, 252}}) {
    BOOST_TEST_CONTEXT(form.size) {
      const double length = form.rows;
      const Paper paper =
          print(repeated({form.width, length, box(72, 0, 12, length)}, 3), {"PageSize=" + form.size});
      check_forms_are_alike(paper, 3, form.rows);
      BOOST_TEST(forms_of(paper, form.rows).front().height == form.rows);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_blank_page_in_a_document_uses_one_form) {
  const PdfPage inked = {.content = box(72, 600, 72, 72)};
  const Paper paper = print(make_pdf({inked, {}, inked}));
  const std::vector<Ink> forms = forms_of(paper);
  BOOST_TEST(rows_fed(paper) == 3 * letter_rows);
  BOOST_TEST_REQUIRE(forms.size() == 3U);
  BOOST_TEST(forms[1].dots.empty());
}

BOOST_AUTO_TEST_CASE(ten_labels_advance_ten_inches_and_the_next_letter_job_eleven) {
  const std::string labels =
      bytes_of(scheduler().print(plain_queue(), repeated({252, 72, text(18, 36, 12, "1 High Street")}, 10),
                                 {"PageSize=3.5x1", as_drawn}));
  const std::string letter =
      bytes_of(scheduler().print(plain_queue(), make_pdf({{.content = text(72, 700, 12, "Dear reader")}})));
  check_forms_are_alike(emulate({labels}), 10, rows_per_inch);
  BOOST_TEST(rows_fed(emulate({labels, letter})) == 21 * rows_per_inch);
}

BOOST_AUTO_TEST_CASE(a4_pages_use_forms_of_seventy_lines) {
  check_forms_are_alike(print(repeated({595, 842, box(72, 700, 72, 72)}, 3), {"media=A4"}), 3,
                        70 * line_rows);
}

BOOST_AUTO_TEST_CASE(a_queue_told_of_its_forms_keeps_to_them_whatever_the_document) {
  const std::string queue = scheduler().add_queue(ppd_path("351"), {"LoadedForm=Letter"});
  const std::string a4 = repeated({595, 842, box(72, 36, 12, 770)}, 3);
  const std::string half = repeated({612, 396, box(72, 36, 12, 300)}, 3);
  check_forms_are_alike(emulate({bytes_of(scheduler().print(queue, a4, {"media=A4"}))}), 3, letter_rows);
  check_forms_are_alike(emulate({bytes_of(scheduler().print(queue, a4))}), 3, letter_rows);
  check_forms_are_alike(emulate({bytes_of(scheduler().print(queue, half, {"PageSize=8.5x5.5"}))}), 3,
                        letter_rows);
}

BOOST_AUTO_TEST_CASE(with_ejecting_off_one_line_pdf_jobs_print_on_consecutive_lines) {
  check_consecutive_lines(make_pdf({{.content = text(72, 783, 10, "Backup finished, 12 files")}}));
}

BOOST_AUTO_TEST_CASE(forms_wider_than_they_are_long_stay_upright) {
  const std::string bar = box(72, 144, 216, 72);
  check_size(only_form(print(make_pdf({{612, 396, bar}}), {"PageSize=8.5x5.5"}), 396), 3, 1);
  check_size(only_form(print(make_pdf({{1071, 792, bar}}), {"PageSize=FanFoldUS"})), 3, 1);
}

BOOST_AUTO_TEST_CASE(a_landscape_page_on_letter_turns_once) {
  const std::string document = make_pdf({{792, 612, box(72, 144, 216, 72)}});
  check_size(only_form(print(document, {"PageSize=Letter"})), 1, 3);
  check_size(only_form(print(document, {"PageSize=Letter", "landscape"})), 1, 3);
}

BOOST_AUTO_TEST_SUITE_END()
