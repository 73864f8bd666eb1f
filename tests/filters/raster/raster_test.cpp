#include <cstring>

#include "tests/filters/fixture.h"
#include "tests/support/cups_version.h"
#include "tests/support/rasters.h"

using namespace support;

namespace {

Outcome filter(const std::string& raster, const std::string& options = "", const std::string& model = "351",
               const std::string& copies = "1") {
  return run_filter("rastertocentronics", "application/vnd.cups-raster", raster, options, model, copies);
}

std::string one_page(const Drawing& drawing, double width = 8.5, double length = 11) {
  return make_raster(raster_header(width, length, 72, 72), {drawing});
}

const Drawing square = rectangle(1, 2, 1, 1);

}  // namespace

BOOST_AUTO_TEST_SUITE(raster_filter)

BOOST_AUTO_TEST_CASE(every_kind_of_raster_prints_at_true_size_and_place) {
  const std::vector<std::pair<cups_cspace_t, unsigned>> colours{
      {CUPS_CSPACE_K, 1},    {CUPS_CSPACE_SW, 1},  {CUPS_CSPACE_K, 2},    {CUPS_CSPACE_SW, 8},
      {CUPS_CSPACE_SW, 16},  {CUPS_CSPACE_K, 8},   {CUPS_CSPACE_SRGB, 1}, {CUPS_CSPACE_SRGB, 8},
      {CUPS_CSPACE_CMYK, 1}, {CUPS_CSPACE_CMYK, 8}};
  std::vector<std::string> rasters;
  rasters.reserve(16);
  for (const auto& [space, depth] : colours) {
    // From 2.4.17, libcups refuses three colours in four bits.
    if (space == CUPS_CSPACE_SRGB && depth == 1 && cups_is_at_least_2_4(17)) continue;
    rasters.push_back(make_raster(raster_header(3, 4, 150, 100, space, depth), {square}));
  }
  for (const auto mode : {CUPS_RASTER_WRITE_COMPRESSED, CUPS_RASTER_WRITE_PWG, CUPS_RASTER_WRITE_APPLE}) {
    for (const unsigned dpi : {60, 600})
      rasters.push_back(make_raster(raster_header(3, 4, dpi, dpi), {square}, mode));
  }
  for (const auto& raster : rasters) {
    const Outcome outcome = filter(raster);
    BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
    const auto paper = print_cleanly({}, outcome.out);
    const Extent ink(paper);
    BOOST_TEST(paper.dots.size() == 66 * 72);
    BOOST_TEST((near(ink.left, 1) && near(ink.top, 2) && near(paper.fed, 4)));
  }
}

BOOST_AUTO_TEST_CASE(progress_is_reported_for_each_page_and_copy) {
  const Outcome outcome = filter(one_page(square), "", "351", "2");
  BOOST_TEST(contains(outcome.err, "INFO: Printing page 2.\nPAGE: 2 1\n"));
}

BOOST_AUTO_TEST_CASE(copies_that_were_made_upstream_are_not_made_again) {
  const Outcome outcome =
      run_filter("rastertocentronics", "application/pdf", one_page(square), "page-ranges=2", "351", "3");
  BOOST_TEST(print_cleanly({}, outcome.out).fed == 11);
}

BOOST_AUTO_TEST_CASE(the_left_margin_moves_the_page) {
  BOOST_TEST(near(Extent(print_cleanly({}, filter(one_page(square), "LeftMargin=0.5in").out)).left, 1.5));
  BOOST_TEST(
      near(Extent(print_cleanly({}, filter(one_page(square), "LeftMargin=Custom.-12.7mm").out)).left, 0.5));
}

BOOST_AUTO_TEST_CASE(the_switch_and_direction_options_change_the_codes) {
  const std::string raster = one_page(square);
  BOOST_TEST(near(
      Extent(print_cleanly({.auto_line_feed = true}, filter(raster, "AutoLineFeed=True").out)).bottom, 3));
  BOOST_TEST(contains(filter(raster, "PrintDirection=BothWays").out, "\x1b%1"));
  BOOST_TEST(contains(filter(raster, "PrintDirection=OneWay").out, "\x1b%0"));
}

BOOST_AUTO_TEST_CASE(a_353_allows_for_the_inch_that_a_cut_sheet_is_fed_in) {
  const centronics::emulator::Setup setup{.model = "353", .cut_sheets = true};
  BOOST_TEST(
      near(Extent(print_cleanly(setup, filter(one_page(square), "InputSlot=Manual", "353").out)).top, 1));
  const Outcome high = filter(one_page(rectangle(1, 0.5, 1, 1)), "InputSlot=Manual", "353");
  BOOST_TEST(contains(high.err, "WARNING: A page was moved down"));
  BOOST_TEST(print_cleanly(setup, high.out).dots.size() == 66 * 72);
}

BOOST_AUTO_TEST_CASE(a_page_longer_than_the_loaded_form_loses_nothing) {
  const Outcome moved = filter(one_page(rectangle(1, 12, 1, 1), 8.5, 14), "LoadedForm=Letter");
  BOOST_TEST(print_cleanly({}, moved.out).dots.size() == 66 * 72);
  const Outcome shrunk = filter(one_page(rectangle(1, 0, 1, 14), 8.5, 14), "LoadedForm=Letter");
  const auto paper = print_cleanly({}, shrunk.out);
  BOOST_TEST(contains(shrunk.err, "WARNING: A page was shrunk"));
  BOOST_TEST((paper.fed == 11 && near(Extent(paper).right - Extent(paper).left, 11.0 / 14)));
}

BOOST_AUTO_TEST_CASE(ink_beyond_the_heads_reach_is_brought_within_it_unless_scaling_is_forbidden) {
  BOOST_TEST(!contains(filter(one_page(square, 14.875, 11)).err, "WARNING"));
  const std::string wide = one_page(rectangle(1, 1, 13.5, 1), 14.875, 11);
  const Outcome shrunk = filter(wide);
  const Extent ink(print_cleanly({}, shrunk.out));
  BOOST_TEST(contains(shrunk.err, "WARNING: A page was shrunk to fit the 13.21 x 11 in"));
  BOOST_TEST((near(ink.left, 0) && near(ink.right, 872 / 66.0) && near(ink.bottom - ink.top, 13.21 / 13.5)));
  const Outcome cut = filter(wide, "print-scaling=none");
  BOOST_TEST(contains(cut.err, "WARNING: Part of a page lies outside the 13.21 x 11 in"));
  BOOST_TEST(near(Extent(print_cleanly({}, cut.out)).left, 0.5));
}

BOOST_AUTO_TEST_CASE(a_raster_cut_anywhere_keeps_its_whole_pages_and_fails) {
  for (const auto mode : {CUPS_RASTER_WRITE, CUPS_RASTER_WRITE_PWG, CUPS_RASTER_WRITE_APPLE}) {
    const auto header = raster_header(3, 4, 72, 72);
    const std::size_t first = make_raster(header, {square}, mode).size();
    const std::string both = make_raster(header, {square, square}, mode);
    for (const std::size_t size : {first + 1, first + 20, (first + both.size()) / 2, both.size() - 1}) {
      const Outcome outcome = filter(both.substr(0, size));
      check_refused(outcome, "page 2");
      const auto paper = print_cleanly({}, outcome.out);
      BOOST_TEST((paper.fed == 4 && paper.dots.size() == 66UL * 72));
    }
  }
}

BOOST_AUTO_TEST_CASE(impossible_headers_are_refused_before_anything_is_sent) {
  using Header = cups_page_header2_t;
  const std::vector<std::pair<void (*)(Header&), const char*>> faults{
      {[](Header& h) { h.HWResolution[0] = 0; }, "dpi"},
      {[](Header& h) { h.HWResolution[1] = 100000; }, "dpi"},
      {[](Header& h) { h.cupsHeight = 2000000000; }, "cannot take"},
      {[](Header& h) { h.cupsWidth = h.cupsBytesPerLine = 2000000000; }, "cannot take"},
      {[](Header& h) { h.cupsBytesPerLine = 10; }, "contradicts"},
      {[](Header& h) { h.cupsBitsPerColor = 3; }, "contradicts"},
      {[](Header& h) { h.cupsColorSpace = CUPS_CSPACE_CIELab; }, "colour space"},
      {[](Header& h) { h.cupsHeight = 0; }, "damaged"}};
  for (const auto& [damage, words] : faults) {
    std::string raster = one_page(square, 3, 4);
    Header header = raster_header(3, 4, 72, 72);
    damage(header);
    std::memcpy(&raster[4], &header, sizeof header);
    const Outcome outcome = filter(raster);
    // From 2.4.17, libcups finds most of them before we do.
    check_refused(outcome,
                  cups_is_at_least_2_4(17) && !contains(outcome.err, words) ? "header of page 1" : words);
    BOOST_TEST(outcome.out.empty());
  }
}

BOOST_AUTO_TEST_CASE(a_compressed_raster_that_claims_an_enormous_row_is_refused) {
  cups_page_header2_t header = raster_header(3, 4, 72, 72);
  std::string raster = make_raster(header, {square}, CUPS_RASTER_WRITE_COMPRESSED);
  header.cupsBytesPerLine = 300'000'000;
  std::memcpy(&raster[4], &header, sizeof header);
  const Outcome outcome = filter(raster);
  check_refused(outcome, "Make the file again");
  BOOST_TEST(outcome.out.empty());
}

BOOST_AUTO_TEST_CASE(files_without_pages_are_refused) {
  check_refused(filter(""), "empty");
  check_refused(filter("RaS3"), "no pages");
  check_refused(filter("Dear Sir,"), "not CUPS, PWG or Apple raster");
}

BOOST_AUTO_TEST_CASE(bad_options_name_the_remedy) {
  const std::string raster = one_page(square, 3, 4);
  check_refused(filter(raster, "EndOfJob=Never"), "one of Eject, Stay");
  check_refused(filter(raster, "PageSize=Custom.20x11in"), "3 to 15 in wide");
  check_refused(filter(raster, "media=FanFoldUS,Manual"), "cut sheets 4 to 12 in wide");
  check_refused(filter(raster, "media=Huge"), "Custom.8x4in");
  check_refused(filter(raster, "page-ranges=3-1"), "1,3-5");
  check_refused(filter(raster, "page-ranges=9"), "Change page-ranges");
  check_refused(filter(raster, "", "351", "10000"), "1 to 9999");
}

BOOST_AUTO_TEST_CASE(an_option_value_cannot_become_a_status_line) {
  BOOST_TEST(!contains(filter("", "EndOfJob='x\nSTATE: +media-jam'").err, "\nSTATE"));
}

BOOST_AUTO_TEST_SUITE_END()
