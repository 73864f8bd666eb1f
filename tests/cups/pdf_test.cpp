#include <boost/test/unit_test.hpp>
#include <filesystem>

#include "tests/cups/fixture.h"
#include "tests/support/printing.h"
#include "tests/support/reading.h"

using namespace through_cups;
using support::check_place;
using support::contains;
using support::make_pdf;
using support::only_word;
using support::reading_of;

namespace {

std::string four_pages(double size = 10) {
  std::vector<support::PdfPage> pages;
  for (const char* word : {"ONE", "TWO", "THREE", "FOUR"})
    pages.push_back({.content = text(72, 700, size, word)});
  return make_pdf(pages);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf)

BOOST_AUTO_TEST_CASE(every_model_prints_a_pdf_in_its_own_type) {
  for (const std::string& model : models()) {
    BOOST_TEST_CONTEXT(model) {
      const support::Job job = scheduler().print(scheduler().add_queue(ppd_path(model)), four_pages());
      const Paper paper = emulate({bytes_of(job)}, model);
      BOOST_TEST(reading_of(paper) == "ONE TWO THREE FOUR");
      BOOST_TEST(paper.dots.empty());
      BOOST_TEST(job.pages == 4);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_invoice_from_a_browser_prints_in_type_with_its_columns_intact) {
  support::check_invoice(print(support::test_document("invoice.pdf")));
}

BOOST_AUTO_TEST_CASE(postscript_prints_in_type) {
  const Paper paper = print("%!\n/Times-Roman 11 selectfont 144 500 moveto (Dear reader) show showpage\n");
  BOOST_TEST(reading_of(paper) == "Dear reader");
  check_place(only_word(paper, "Dear"), 144, 500);
}

BOOST_AUTO_TEST_CASE(ranges_copies_and_collation_hold) {
  const Paper collated = print(four_pages(), {"page-ranges=2-3", "Collate=True"}, 2);
  BOOST_TEST(reading_of(collated) == "TWO THREE TWO THREE");
  BOOST_TEST(rows_fed(collated) == 44 * rows_per_inch);
  BOOST_TEST(reading_of(print(four_pages(), {"page-ranges=1,4", "Collate=False"}, 2)) == "ONE ONE FOUR FOUR");
}

BOOST_AUTO_TEST_CASE(four_pages_up_are_typed_in_the_quarters_of_one_form) {
  const Paper paper = print(four_pages(20), {"number-up=4"});
  BOOST_TEST(reading_of(paper) == "ONE TWO THREE FOUR");
  BOOST_TEST(rows_fed(paper) == 11 * rows_per_inch);
  BOOST_TEST((only_word(paper, "ONE").right < 4.25 && only_word(paper, "TWO").top < 5.5));
  BOOST_TEST((only_word(paper, "FOUR").left > 4.25 && only_word(paper, "THREE").top > 5.5));
}

BOOST_AUTO_TEST_CASE(landscape_text_is_upright_type_unless_the_job_asks_to_have_it_turned) {
  const std::string document = make_pdf({{792, 612, text(72, 500, 10, "A wide table of figures")}});
  BOOST_TEST(reading_of(print(document, {"PageSize=Letter"})) == "A wide table of figures");
  const Paper turned = print(document, {"PageSize=Letter", "landscape"});
  BOOST_TEST(turned.glyphs.empty());
  BOOST_TEST(only_form(turned).height > 5 * only_form(turned).width);
  const std::string wide = make_pdf({{1071, 792, text(800, 700, 10, "Last column")}});
  BOOST_TEST(reading_of(print(wide, {"PageSize=FanFoldUS"})) == "Last column");
}

BOOST_AUTO_TEST_CASE(a_page_fitted_to_the_form_is_typed_at_its_new_size_and_place) {
  const Paper paper =
      print(make_pdf({{1224, 1584, text(600, 800, 20, "Middle")}}), {"PageSize=Letter", "fit-to-page"});
  check_place(only_word(paper, "Middle"), 300, 400);
  BOOST_TEST(rows_fed(paper) == 11 * rows_per_inch);
}

BOOST_AUTO_TEST_CASE(a_filled_form_field_prints_its_value) {
  const Paper paper = print(make_pdf({{.content = text(72, 630, 10, "Town:"), .field = "Hudson 03051"}}));
  BOOST_TEST(reading_of(paper) == "Town: Hudson 03051");
  check_place(only_word(paper, "Hudson"), 72, 600);
}

BOOST_AUTO_TEST_CASE(a_queue_may_default_to_graphics_and_a_job_may_still_ask_for_type) {
  const std::string queue = scheduler().add_queue(ppd_path("351"), {as_drawn});
  const Paper drawn = emulate({bytes_of(scheduler().print(queue, four_pages()))});
  BOOST_TEST(drawn.glyphs.empty());
  BOOST_TEST(forms_of(drawn).size() == 4U);
  BOOST_TEST(reading_of(emulate({bytes_of(scheduler().print(queue, four_pages(), {"PdfText=Auto"}))})) ==
             "ONE TWO THREE FOUR");
}

BOOST_AUTO_TEST_CASE(the_scheduler_hears_that_a_picture_was_left_out) {
  const support::Job job =
      scheduler().print(scheduler().add_queue(ppd_path("703")),
                        make_pdf({{.content = text(72, 700, 10, "LOGO") + box(72, 500, 72, 72)}}));
  BOOST_TEST(reading_of(emulate({bytes_of(job)}, "703")) == "LOGO");
  BOOST_TEST_REQUIRE(job.warnings.size() == 1U, job.log);
  BOOST_TEST(contains(job.warnings[0], "left out"));
}

BOOST_AUTO_TEST_CASE(without_pdftocentronics_the_same_ppd_prints_pdf_by_the_raster_route) {
  const support::TempFolder build;
  std::filesystem::create_directory(build.path() / "bin");
  for (const std::string filter : {"bin/rastertocentronics", "bin/texttocentronics"})
    std::filesystem::create_symlink(BUILD_DIR "/" + filter, build.path() / filter);
  support::Scheduler without(build.path());
  const support::Job job = without.print(without.add_queue(ppd_path("351")), four_pages());
  const Paper paper = emulate({bytes_of(job)});
  BOOST_TEST(contains(job.log, "/rastertocentronics"));
  BOOST_TEST(paper.glyphs.empty());
  BOOST_TEST(forms_of(paper).size() == 4U);
  BOOST_TEST(rows_fed(paper) == 44 * rows_per_inch);
}

BOOST_AUTO_TEST_SUITE_END()
