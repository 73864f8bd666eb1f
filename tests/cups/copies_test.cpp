#include <boost/test/unit_test.hpp>

#include "tests/cups/fixture.h"
#include "tests/support/cups_version.h"
#include "tests/support/pdf.h"
#include "tests/support/run.h"
#include "tests/support/temp_folder.h"

using namespace through_cups;

namespace {

/// Page A has a bar that lies down, page B one that stands up.
const support::PdfPage page_a = {.content = box(144, 500, 144, 36)};
const support::PdfPage page_b = {.content = box(144, 500, 36, 144)};

std::string two_pages() { return support::make_pdf({page_a, page_b}); }

std::string rendered(const std::string& pdf, const std::vector<std::string>& settings) {
  const support::TempFolder folder;
  std::vector<std::string> argv = {"gs", "-q", "-dSAFER", "-o", folder.file("out")};
  argv.insert(argv.end(), settings.begin(), settings.end());
  argv.push_back(folder.write("in.pdf", pdf));
  support::output_of(argv);
  return support::read_file(folder.file("out"));
}

/// Two pages of 8-bit sGray.
std::string raster(const std::string& device) {
  return rendered(two_pages(),
                  {"-sDEVICE=" + device, "-r100", "-dcupsColorSpace=18", "-dcupsBitsPerColor=8"});
}

/// One letter for each form that three copies use.
std::string three_copies(const std::string& document, const support::Options& options) {
  const Paper paper = print(document, options, 3);
  std::string order;
  for (const Ink& form : forms_of(paper)) {
    if (form.dots.empty()) {
      order += '-';
    } else {
      order += form.width > form.height ? 'A' : 'B';
    }
  }
  BOOST_TEST(rows_fed(paper) == std::ssize(order) * 11 * rows_per_inch);
  return order;
}

void check_both_orders(const std::string& document) {
  BOOST_TEST(three_copies(document, {"Collate=True"}) == "ABABAB");
  BOOST_TEST(three_copies(document, {"Collate=False"}) == "AAABBB");
  // The same request as IPP clients put it.
  BOOST_TEST(three_copies(document, {"multiple-document-handling=separate-documents-collated-copies"}) ==
             "ABABAB");
}

/// From 2.4.12, CUPS takes it that the client has made the copies of these, and tells the filter of none.
void check_clients_raster(const std::string& document) {
  if (!support::cups_is_at_least_2_4(12)) return check_both_orders(document);
  BOOST_TEST(three_copies(document, {"Collate=True"}) == "AB");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(copies)

BOOST_AUTO_TEST_CASE(a_pdf_comes_out_three_times_in_the_order_asked) { check_both_orders(two_pages()); }

BOOST_AUTO_TEST_CASE(postscript_comes_out_three_times_in_the_order_asked) {
  check_both_orders(
      "%!PS-Adobe-3.0\n%%Pages: 2\n%%EndComments\n"
      "%%Page: 1 1\n144 500 144 36 rectfill showpage\n"
      "%%Page: 2 2\n144 500 36 144 rectfill showpage\n%%EOF\n");
}

BOOST_AUTO_TEST_CASE(cups_raster_comes_out_three_times_in_the_order_asked) {
  check_both_orders(raster("cups"));
}

BOOST_AUTO_TEST_CASE(pwg_raster_comes_out_as_often_as_cups_asks) {
  check_clients_raster(raster("pwgraster"));
}

BOOST_AUTO_TEST_CASE(apple_raster_comes_out_as_often_as_cups_asks) {
  check_clients_raster(raster("appleraster"));
}

BOOST_AUTO_TEST_CASE(an_image_comes_out_three_times) {
  const std::string image = rendered(support::make_pdf({page_a}), {"-sDEVICE=pnggray", "-r50"});
  BOOST_TEST(three_copies(image, {"Collate=True"}) == "AAA");
  BOOST_TEST(three_copies(image, {"Collate=False"}) == "AAA");
}

BOOST_AUTO_TEST_SUITE_END()
