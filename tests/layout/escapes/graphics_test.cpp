#include <fmt/format.h>

#include "tests/layout/escapes/fixture.h"

using namespace support;

namespace {

/// To within a dot each way, since the drivers themselves round.
void check_inch_square(const centronics::emulator::Paper& paper) {
  const Extent ink(paper);
  BOOST_TEST(near(ink.right - ink.left, 1), ink.right - ink.left);
  BOOST_TEST(near(ink.bottom - ink.top, 1), ink.bottom - ink.top);
  BOOST_TEST(paper.dots.size() >= 65U * 71);
  BOOST_TEST(paper.glyphs.empty());
  BOOST_TEST(near(paper.fed, 11));
}

std::string ghostscript(const std::vector<std::string>& settings) {
  std::vector<std::string> argv{"gs", "-q", "-dSAFER", "-sPAPERSIZE=letter", "-o", "-"};
  argv.insert(argv.end(), settings.begin(), settings.end());
  argv.emplace_back("-");
  return output_of(argv, "%!\n288 504 72 72 rectfill showpage\n");
}

std::string band(const std::string& command, int columns, int bytes) {
  return command + fmt::format("<{}><{}>", columns % 256, columns / 256) + repeat("<255>", columns * bytes) +
         "\r\n";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(epson_graphics)

BOOST_AUTO_TEST_CASE(a_square_inch_is_one_at_every_density) {
  const std::map<std::string, int> eight_pins{{"^K", 60},    {"^L", 120},    {"^Y", 120},
                                              {"^Z", 240},   {"^*<4>", 80},  {"^*<5>", 72},
                                              {"^*<6>", 90}, {"^*<7>", 144}, {"^?K<6>^K", 90}};
  for (const auto& [command, density] : eight_pins) {
    BOOST_TEST_CONTEXT(command) {
      check_inch_square(CodedJob("^@^A<8>" + repeat(band(command, density, 1), 9)).paper);
    }
  }
  check_inch_square(CodedJob("^@^A<9>" + repeat(band("^<94><0>", 60, 2), 8)).paper);
  const Extent ink(CodedJob("^@^3<24>" + repeat(band("^*<39>", 180, 3), 15)).paper);
  BOOST_TEST((near(ink.right, 1) && near(ink.bottom, 2)));
}

BOOST_AUTO_TEST_CASE(ghostscripts_streams_print_a_square_inch) {
  for (const std::string device : {"epson", "eps9high", "ibmpro", "lq850"}) {
    BOOST_TEST_CONTEXT(device) { check_inch_square(TextJob(ghostscript({"-sDEVICE=" + device})).paper); }
  }
}

BOOST_AUTO_TEST_CASE(the_stream_of_cups_rastertoepson_prints_a_square_inch) {
  const TempFolder folder;
  output_of({"ppdc", "-d", folder.path(), CUPS_DATADIR "/drv/sample.drv"});
  for (const auto& [ppd, resolution] : std::vector<std::pair<std::string, std::string>>{
           {"epson9", "60x72"}, {"epson9", "120x72"}, {"epson9", "240x72"}, {"epson24", "180x180"}}) {
    const std::string raster =
        ghostscript({"-sDEVICE=cups", "-r" + resolution, "-dcupsColorSpace=3", "-dcupsBitsPerColor=1",
                     ppd == "epson9" ? "-dcupsRowCount=8" : "-dcupsRowCount=24"});
    const std::string stream =
        output_of({CUPS_SERVERBIN "/filter/rastertoepson", "1", "user", "title", "1", ""}, raster,
                  {{"PPD", folder.file(ppd + ".ppd")}});
    BOOST_TEST_CONTEXT(ppd << ' ' << resolution) { check_inch_square(TextJob(stream).paper); }
  }
}

BOOST_AUTO_TEST_CASE(the_top_pin_is_the_highest_bit_and_text_goes_on_after_the_dots) {
  const CodedJob job("^@^K<60><0>" + repeat("<128>", 60) + "word\r\n");
  BOOST_TEST(near(Extent(job.paper).bottom, 1.0 / 72));
  BOOST_TEST(near(job.word("word").left, 1));
}

BOOST_AUTO_TEST_CASE(a_picture_goes_on_over_the_fold) {
  const Extent ink(CodedJob("^@^C<0><1>^A<8>^J<12>" + repeat(band("^K", 60, 1), 18)).paper);
  BOOST_TEST(near(ink.bottom - ink.top, 2));
}

BOOST_AUTO_TEST_CASE(a_printer_that_cannot_draw_them_says_so) {
  const std::string picture = "^@" + band("^K", 60, 1);
  check_refused(try_coded(picture, "", "703"), "no graphics");
  for (const std::string model : {"703", "sprinter40"})
    BOOST_TEST(CodedJob(picture + "TEXT\r\n", "", model).warned("Graphics were left out"));
  BOOST_TEST(!CodedJob(picture, "", "sprinter40").paper.dots.empty());
}

BOOST_AUTO_TEST_SUITE_END()
