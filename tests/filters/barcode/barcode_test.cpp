#include <fmt/format.h>

#include <iterator>
#include <sstream>

#include "tests/cli/fixture.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

using centronics::emulator::Paper;

const std::string small_form = "PageSize=Custom.5x3in ";

/// PDF operators for a code of zint's, with its top left corner there. Bars are half an inch tall.
std::string code(const std::string& symbology, const std::string& content, double x, double y,
                 double module) {
  std::istringstream rows(output_of({"zint", "--dump", "-b", symbology, "-d", content}));
  const double height = std::ranges::count(rows.str(), '\n') == 1 ? 36
                        : symbology == "PDF417"                   ? 3 * module
                                                                  : module;
  std::string operators;
  for (std::string row; std::getline(rows, row); y -= height) {
    std::erase(row, ' ');
    for (std::size_t bit = 0; bit < row.size() * 4; ++bit) {
      if ((std::stoi(row.substr(bit / 4, 1), nullptr, 16) & 8 >> bit % 4) != 0)
        operators += fmt::format("{:f} {:f} {:f} {:f} re ", x + module * static_cast<double>(bit), y - height,
                                 module, height);
    }
  }
  return operators + "f\n";
}

std::string label(const std::string& content) { return make_pdf({{360, 216, content}}); }

/// What zbarimg, which shares no code with the driver, reads from the dots through a spot of 0.005 in.
std::multiset<std::string> scan(const Paper& paper) {
  constexpr int dpi = 300;
  constexpr int width = 6 * dpi;
  constexpr int height = 4 * dpi;
  std::string pixels(std::size_t{width} * height, '\xFF');
  for (const auto& dot : paper.dots) {
    const double x = (dot.x + 0.5) * dpi;
    const double y = (dot.y + 0.5) * dpi;
    for (long row = std::lround(y) - 4; row <= std::lround(y) + 4; ++row) {
      for (long column = std::lround(x) - 4; column <= std::lround(x) + 4; ++column) {
        const double ink = std::clamp(
            (3.9 - std::hypot(static_cast<double>(column) - x, static_cast<double>(row) - y)) / 3, 0.0, 1.0);
        char& pixel = pixels.at(row * width + column);
        pixel = static_cast<char>(std::max(0L, static_cast<unsigned char>(pixel) - std::lround(ink * 255)));
      }
    }
  }
  const TempFolder folder;
  std::istringstream lines(
      run({"zbarimg", "--quiet", "--raw", "--nodbus",
           folder.write("paper.pgm", fmt::format("P5 {} {} 255\n", width, height) + pixels)})
          .out);
  return {std::istream_iterator<std::string>(lines), {}};
}

bool scans_as(const Paper& paper, const std::string& content) {
  return scan(paper) == std::multiset{content};
}

std::string rendered(const std::string& pdf, std::vector<std::string> settings) {
  const TempFolder folder;
  settings.insert(settings.begin(), {"gs", "-q", "-dSAFER", "-o", "-"});
  settings.push_back(folder.write("label.pdf", pdf));
  return output_of(settings);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(barcodes)

BOOST_AUTO_TEST_CASE(codes_of_each_kind_and_of_awkward_sizes_scan) {
  struct Trial {
    std::string symbology;
    std::string content;
    double module;
  };
  for (const auto& [symbology, content, module] :
       std::vector<Trial>{{"CODE128", "Box-17", 0.6},
                          {"CODE128", "Box-17", 1.45},
                          {"EANX", "4006381333931", 0.94},
                          {"CODE39", "P-39", 0.85},
                          {"C25INTER", "12345670", 1.3},
                          {"CODE93", "C93", 1.7},
                          {"QRCODE", "https://example.org/1", 1.3},
                          {"QRCODE", "https://example.org/2", 3.7}}) {
    for (const std::string model : {"351", "350"}) {
      const Paper paper = paper_from(label(code(symbology, content, 90, 170, module)), small_form, model);
      BOOST_TEST(scans_as(paper, content), symbology << " at " << module << " on the " << model);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_module_has_a_whole_number_of_dots_unless_the_option_is_off) {
  const std::string pdf = label(code_128(72, 100, 2.5));
  const Extent redrawn(paper_from(pdf, small_form));
  BOOST_TEST(near(redrawn.right - redrawn.left, 57 * 2 / 66.0));
  BOOST_TEST(near(redrawn.right + redrawn.left, 2 + 57 * 2.5 / 72));
  const Extent as_drawn(paper_from(pdf, small_form + "Barcodes=AsDrawn"));
  BOOST_TEST(near(as_drawn.right - as_drawn.left, 57 * 2.5 / 72));
}

BOOST_AUTO_TEST_CASE(rasters_pictures_and_turned_codes_scan_too) {
  const std::string bars = code("CODE128", "Box-17", 40, 170, 0.85);
  const std::string pdf = label(bars + code("QRCODE", "Square", 220, 170, 1.6));
  for (const std::string& document :
       {rendered(pdf, {"-sDEVICE=pwgraster", "-r300", "-dcupsColorSpace=18", "-dcupsBitsPerColor=8"}),
        rendered(pdf, {"-sDEVICE=jpeg", "-r200", "-dGraphicsAlphaBits=4"}),
        rendered(pdf, {"-sDEVICE=pnggray", "-r600"})})
    BOOST_TEST((scan(paper_from(document, small_form)) == std::multiset<std::string>{"Box-17", "Square"}));
  BOOST_TEST(scans_as(paper_from(label("0 1 -1 0 300 20 cm " + bars), small_form), "Box-17"));
}

BOOST_AUTO_TEST_CASE(every_quality_and_model_scans_and_keeps_to_one_direction) {
  const std::string pdf = label(code_128(72, 100, 0.8) + text(72, 88, 9, "Caption"));
  for (const std::string model : {"350", "351", "352", "353"}) {
    for (const std::string options : {"cupsPrintQuality=Draft", "cupsPrintQuality=High", "PdfText=Graphics"})
      BOOST_TEST(scans_as(paper_from(pdf, small_form + options, model), "AB"), model << ' ' << options);
  }
  const std::string draft = convert(pdf, small_form + "cupsPrintQuality=Draft").out;
  BOOST_TEST((contains(draft, "\x1b%0") && !contains(draft, "\x1b%1")));
  BOOST_TEST((convert(pdf, small_form + "cupsPrintQuality=Draft outputorder=reverse").out == draft));
}

BOOST_AUTO_TEST_CASE(a_code_grows_away_from_its_neighbour_and_keeps_its_quiet_zone) {
  const Paper paper = paper_from(
      label(text(40, 112, 10, "Part") + code_128(72, 100, 0.6) + box(30, 90, 200, 0.5)), small_form);
  BOOST_TEST(scans_as(paper, "AB"));
  BOOST_TEST(Extent(paper).left - only_word(paper, "Part").right >= 9.5 / 66);
}

BOOST_AUTO_TEST_CASE(equal_codes_on_a_sheet_of_labels_are_all_redrawn) {
  std::string sheet;
  for (const double x : {36, 146, 256}) {
    for (const double y : {30, 78, 126}) sheet += code_128(x, y, 0.8);
  }
  const std::size_t one = paper_from(label(code_128(36, 30, 0.8)), small_form).dots.size();
  BOOST_TEST(paper_from(label(sheet), small_form).dots.size() == 9 * one);
}

BOOST_AUTO_TEST_CASE(a_long_stretch_of_narrow_bars_is_part_of_its_code) {
  for (const std::string content : {"5253888539338", "3333338888888"}) {
    for (const double module : {1.3, 2.6})
      BOOST_TEST(scans_as(paper_from(label(code("EANX", content, 60, 170, module)), small_form), content));
  }
}

// zbarimg knows none of these three, so their dots are counted.
BOOST_AUTO_TEST_CASE(close_data_matrix_and_aztec_codes_get_two_dots_each_way_to_a_module) {
  for (const std::string symbology : {"DATAMATRIX", "AZTEC"}) {
    std::string sheet;
    for (const double x : {60, 115, 170}) {
      for (const double y : {170, 115}) sheet += code(symbology, "Lot 4711", x, y, 1.6);
    }
    const Paper paper = paper_from(label(sheet), small_form);
    BOOST_TEST(std::ssize(paper.dots) == 4 * count_of(sheet, " re "), symbology);
  }
}

BOOST_AUTO_TEST_CASE(pdf417_needs_only_one_dot_across_a_module) {
  const std::string bars = code("PDF417", "Consignment 4711", 60, 170, 1.2);
  BOOST_TEST(std::ssize(paper_from(label(bars), small_form).dots) == 3 * count_of(bars, " re "));
}

BOOST_AUTO_TEST_CASE(a_code_with_no_room_or_askew_prints_as_it_is_with_a_warning) {
  const std::string hemmed_in = box(50, 90, 12, 56) + code_128(72, 100, 0.6) + box(116, 90, 12, 56);
  const std::string askew = "0.99 0.14 -0.14 0.99 0 0 cm " + code("QRCODE", "Askew", 120, 150, 2.5);
  for (const std::string& content :
       {hemmed_in, askew, "0.99 0.14 -0.14 0.99 0 0 cm " + code_128(120, 90, 1.5)}) {
    const Outcome outcome = convert(label(content), small_form);
    BOOST_TEST(contains(outcome.err, "may not scan"), content.substr(0, 20));
    BOOST_TEST((outcome.out == convert(label(content), small_form + "Barcodes=AsDrawn").out));
  }
}

BOOST_AUTO_TEST_CASE(a_page_with_no_code_is_not_changed) {
  std::string stripes;
  for (int at = 0; at < 60; ++at) stripes += box(40 + at * 4, 100, 1 + at * 7 % 3, 50);
  for (const std::string& pdf : {test_document("invoice.pdf"), label(stripes)}) {
    const Outcome outcome = convert(pdf);
    BOOST_TEST(!contains(outcome.err, "barcode"));
    BOOST_TEST((outcome.out == convert(pdf, "Barcodes=AsDrawn").out));
  }
}

BOOST_AUTO_TEST_SUITE_END()
