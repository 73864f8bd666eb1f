#include "tests/cli/fixture.h"
#include "tests/support/rasters.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

const std::string five_pages = "One\fTwo\fThree\fFour\fFive\n";

}  // namespace

BOOST_AUTO_TEST_SUITE(page_set)

BOOST_AUTO_TEST_CASE(odd_and_even_pages_of_text_and_pdf_take_a_form_each_with_no_blanks_between) {
  std::vector<PdfPage> pages;
  for (const char* word : {"One", "Two", "Three", "Four", "Five"})
    pages.push_back({288, 144, text(36, 100, 12, word)});
  for (const std::string& document : {five_pages, make_pdf(pages)}) {
    const auto odd = paper_from(document, "PageSize=Custom.4x2in page-set=odd");
    BOOST_TEST(reading_of(odd) == "One Three Five");
    BOOST_TEST(near(odd.fed, 6));
    const auto even = paper_from(document, "PageSize=Custom.4x2in page-set=even");
    BOOST_TEST(reading_of(even) == "Two Four");
    BOOST_TEST(near(even.fed, 4));
  }
}

BOOST_AUTO_TEST_CASE(a_rasters_pages_are_chosen_too) {
  const auto header = raster_header(4, 1, 66, 72);
  const Drawing first = rectangle(0.5, 0, 0.2, 0.2);
  const Drawing second = rectangle(1.5, 0, 0.2, 0.2);
  const Drawing third = rectangle(2.5, 0, 0.2, 0.2);
  const std::string raster = make_raster(header, {first, second, third});
  BOOST_TEST((paper_from(raster, "page-set=odd") == paper_from(make_raster(header, {first, third}))));
  BOOST_TEST((paper_from(raster, "page-set=even") == paper_from(make_raster(header, {second}))));
}

BOOST_AUTO_TEST_CASE(it_counts_the_documents_pages_whatever_the_range_the_order_and_the_copies) {
  const auto reading = [](const char* options) { return reading_of(paper_from(five_pages, options)); };
  BOOST_TEST(reading("page-set=all") == "One Two Three Four Five");
  BOOST_TEST(reading("page-set=odd page-ranges=2-5") == "Three Five");
  BOOST_TEST(reading("page-set=even outputorder=reverse") == "Four Two");
  BOOST_TEST(reading("page-set=even copies=2 Collate=True") == "Two Four Two Four");
}

BOOST_AUTO_TEST_CASE(a_set_with_no_page_or_an_unknown_name_is_refused) {
  check_fails(convert("One\n", "page-set=even"), "page-set");
  check_fails(convert(five_pages, "page-set=third"), "odd or even");
}

BOOST_AUTO_TEST_SUITE_END()
