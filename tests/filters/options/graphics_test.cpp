#include "dither/cups_dither.h"
#include "tests/layout/text/fixture.h"
#include "tests/support/rasters.h"

using namespace support;
using centronics::emulator::Paper;

namespace {

/// A grey ramp over a black bar, 3 in wide.
std::string ramp() {
  cups_page_header2_t header = raster_header(4, 3, 144, 144);
  std::string raster = make_raster(header, {rectangle(0.5, 1.5, 3, 0.3)});
  const std::size_t first = raster.size() - std::size_t{header.cupsWidth} * header.cupsHeight;
  for (std::size_t y = 20; y < 160; ++y) {
    for (std::size_t x = 72; x < 504; ++x)
      raster[first + y * header.cupsWidth + x] = static_cast<char>(x / 2);
  }
  return raster;
}

Outcome filtered(const std::string& raster, const std::string& options, const std::string& model) {
  return run_filter("rastertocentronics", "application/vnd.cups-raster", raster, options, model);
}

Paper printed(const std::string& options, const std::string& model = "351",
              const std::string& raster = ramp()) {
  const Outcome outcome = filtered(raster, options, model);
  BOOST_TEST_REQUIRE(outcome.exit_code == 0, outcome.err);
  return print_cleanly({.model = model}, outcome.out);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(graphics_options)

BOOST_AUTO_TEST_CASE(each_quality_takes_longer_than_the_one_below) {
  for (const char* model : {"350", "351", "353"}) {
    const double normal = printed("", model).seconds;
    BOOST_TEST(printed("cupsPrintQuality=Draft", model).seconds * 1.2 < normal);
    BOOST_TEST(printed("cupsPrintQuality=High", model).seconds > normal * 1.5);
  }
}

BOOST_AUTO_TEST_CASE(ipp_names_the_qualities_by_number) {
  BOOST_TEST((printed("print-quality=3") == printed("cupsPrintQuality=Draft")));
  BOOST_TEST((printed("print-quality=5") == printed("cupsPrintQuality=High")));
  check_refused(filtered(ramp(), "print-quality=9", "351"), "3 (draft), 4 (normal) or 5 (high)");
}

// Under the sanitizers this also finds a leak in the list of options.
BOOST_AUTO_TEST_CASE(the_later_of_the_two_names_for_quality_rules) {
  BOOST_TEST((printed("print-quality=3 cupsPrintQuality=High") == printed("cupsPrintQuality=High")));
  BOOST_TEST((printed("cupsPrintQuality=High print-quality=3") == printed("cupsPrintQuality=Draft")));
}

BOOST_AUTO_TEST_CASE(high_quality_gives_the_350_twice_the_rows) {
  const auto rows = [](const Paper& paper) {
    std::set<long> heights;
    for (const auto& dot : paper.dots) heights.insert(std::lround(dot.y * 1000));
    return static_cast<double>(heights.size());
  };
  BOOST_TEST(rows(printed("cupsPrintQuality=High", "350")) > 1.9 * rows(printed("", "350")));
}

BOOST_AUTO_TEST_CASE(quality_decides_how_often_type_is_struck) {
  const auto strikes = [](const std::string& options) {
    return TextJob("a\x1b[1mb\n", options).paper.glyphs.size();
  };
  BOOST_TEST(strikes("cupsPrintQuality=Draft") == 2U);
  BOOST_TEST(strikes("") == 3U);
  BOOST_TEST(strikes("cupsPrintQuality=High") == 6U);
  BOOST_TEST(TextJob("a\n", "cupsPrintQuality=High", "353").paper.glyphs.at(0).multipass);
}

BOOST_AUTO_TEST_CASE(each_darkness_strikes_more_dots_than_the_one_before) {
  std::size_t before = 0;
  for (const std::string darkness : {"Lightest", "Lighter", "Normal", "Darker", "Darkest"}) {
    const std::size_t dots = printed("Darkness=" + darkness).dots.size();
    BOOST_TEST(dots > before);
    before = dots;
  }
}

BOOST_AUTO_TEST_CASE(the_dithers_differ) {
  const std::string page = ramp();
  std::set<DotSet> seen;
  for (const std::string dither : {"Mixed", "Photo", "CUPS", "Ordered", "Threshold"}) {
    if (dither == "CUPS" && !centronics::has_cups_dither()) continue;
    BOOST_TEST(seen.insert(dots_on(printed("Dither=" + dither, "351", page))).second, dither);
  }
}

BOOST_AUTO_TEST_CASE(half_columns_are_opt_in_and_keep_the_size) {
  BOOST_TEST(!printed("cupsPrintQuality=High").inferences.contains("A6"));
  const Paper paper = printed("HalfColumns=True");
  BOOST_TEST(paper.inferences.contains("A6"));
  const Extent extent(paper, {132, 72});
  BOOST_TEST(near(extent.left, 0.5));
  BOOST_TEST(near(extent.right, 3.5));
  BOOST_TEST(dots_on(paper, {132, 72}).size() == paper.dots.size());
  check_refused(filtered(ramp(), "HalfColumns=True AutoLineFeed=True", "351"), "automatic LF");
}

BOOST_AUTO_TEST_CASE(non_apa_is_faster_and_auto_no_slower_than_apa) {
  const double apa = printed("GraphicsMode=APA", "350").seconds;
  BOOST_TEST(printed("GraphicsMode=NonAPA", "350").seconds * 1.5 < apa);
  BOOST_TEST(printed("", "350").seconds <= apa);
}

BOOST_AUTO_TEST_CASE(an_all_black_page_breaks_no_rule_with_any_option) {
  const std::string black = make_raster(raster_header(14, 1, 72, 72), {rectangle(0, 0, 14, 1)});
  for (const std::string options :
       {"GraphicsMode=APA", "GraphicsMode=NonAPA",
        centronics::has_cups_dither() ? "cupsPrintQuality=Draft Dither=CUPS" : "cupsPrintQuality=Draft",
        "cupsPrintQuality=High GraphicsMode=NonAPA Dither=Ordered"})
    BOOST_TEST(printed(options, "350", black).dots.size() > 40000U);
  // The page is shrunk to the head's 13.2 in, which leaves 68 of its 72 rows.
  BOOST_TEST(printed("HalfColumns=True", "351", black).dots.size() == 1743U * 68);
  BOOST_TEST(printed("cupsPrintQuality=High", "351", black).dots.size() == 1744U * 68);
  BOOST_TEST(!printed("", "sprinter40", black).dots.empty());
}

BOOST_AUTO_TEST_CASE(the_sprinter_shrinks_a_wider_page_to_its_row) {
  const auto extent = [](double width) {
    return Extent(
        printed("", "sprinter40", make_raster(raster_header(width, 4, 144, 144), {rectangle(1, 1, 1, 1)})),
        {72, 72});
  };
  BOOST_TEST(near(extent(4.3).right, 2));
  BOOST_TEST(near(extent(8.5).right, 2 * 280 / 72.0 / 8.5));
}

BOOST_AUTO_TEST_CASE(the_sprinter_is_not_slowed_by_a_backend_that_cannot_pause) {
  const std::string black = make_raster(raster_header(4, 1, 72, 72), {rectangle(0, 0, 4, 1)});
  const auto through = [&](const std::string& uri) {
    return run({BUILD_DIR "/bin/rastertocentronics", "1", "user", "title", "1", "DarkPictures=SlowDown"},
               black, {{"PPD", BUILD_DIR "/ppd/centronics-sprinter40.ppd"}, {"DEVICE_URI", uri}});
  };
  BOOST_TEST(through("centronics:/dev/null").out.front() == '\x13');
  const Outcome outcome = through("usb://Unknown/Printer");
  BOOST_TEST(outcome.out.front() == '\a');
  BOOST_TEST(contains(outcome.err, "WARNING: Dark pictures are lightened"));
}

BOOST_AUTO_TEST_CASE(the_350_types_latin_1_at_any_line_spacing_and_draws_the_rest) {
  const TextJob job("Größe ñ\nÅ €\n", "lpi=5 cpi=15", "350");
  BOOST_TEST((job.line(0, 15, 5) == U"Größe ñ"));
  BOOST_TEST(job.paper.glyphs.back().y == 0.2, boost::test_tools::tolerance(1e-9));
  BOOST_TEST(!job.paper.dots.empty());
  BOOST_TEST(TextJob("a\n", "CharacterGenerator=False", "350").paper.glyphs.empty());
  BOOST_TEST(TextJob("a\nb\n", "EndOfJob=Stay", "350").paper.fed == 2.0 / 6,
             boost::test_tools::tolerance(1e-9));
}

BOOST_AUTO_TEST_SUITE_END()
