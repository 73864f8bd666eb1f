#include <fmt/format.h>

#include <filesystem>

#include "filters/options/forms.h"
#include "filters/options/values.h"
#include "tests/cli/fixture.h"
#include "tests/cups/fixture.h"
#include "tests/support/pdf_parts.h"
#include "tests/support/reading.h"

using namespace support;
using namespace through_cups;

namespace {

/// Lines from the very top of a page to its very bottom.
std::string full_page(double width, double length, int lines) {
  std::string content;
  for (int line = 0; line < lines; ++line)
    content +=
        text(72, length - 20 - line * (length - 30) / (lines - 1), 12, fmt::format("L{}", line + 1), "F2");
  return make_pdf({{width, length, content}});
}

std::string counted(int last) {
  std::string reading = "L1";
  for (int line = 2; line <= last; ++line) reading += fmt::format(" L{}", line);
  return reading;
}

std::string gzipped(const std::string& bytes) { return output_of({"gzip"}, bytes); }

}  // namespace

BOOST_AUTO_TEST_SUITE(documents)

BOOST_AUTO_TEST_CASE(every_line_of_a_page_larger_than_the_form_prints) {
  for (const std::string& document : {full_page(612, 1008, 27), full_page(595, 842, 27)}) {
    const Paper paper = print(document);
    BOOST_TEST(reading_of(paper) == counted(27));
    BOOST_TEST(rows_fed(paper) == 11 * rows_per_inch);
  }
}

BOOST_AUTO_TEST_CASE(without_pdftocentronics_a_larger_page_is_shrunk_and_not_cropped) {
  const TempFolder build;
  std::filesystem::create_directory(build.path() / "bin");
  for (const std::string filter : {"bin/rastertocentronics", "bin/texttocentronics"})
    std::filesystem::create_symlink(BUILD_DIR "/" + filter, build.path() / filter);
  Scheduler without(build.path());
  const std::string queue = without.add_queue(ppd_path("351"), {coarse});
  const auto ink_of = [&](const PdfPage& page) {
    return only_form(emulate({bytes_of(without.print(queue, make_pdf({page})))}));
  };
  BOOST_TEST(std::abs(ink_of({612, 1008, box(72, 14, 72, 14) + box(72, 980, 72, 14)}).height - 770) <= 2);
  const Ink fitting = ink_of({612, 792, box(72, 648, 72, 72)});
  BOOST_TEST((fitting.left == 66 && fitting.top == 72 && fitting.width == 66 && fitting.height == 72));
  const Job stranded = without.print(queue, "\n%!PS\nshowpage\n");
  BOOST_TEST(contains(stranded.log, "needs pdftocentronics"));
}

BOOST_AUTO_TEST_CASE(a_portrait_page_stays_upright_and_in_type_on_a_wide_form) {
  for (const Options& options :
       {Options{"media=FanFoldUS"}, Options{"media=FanFoldUS", "landscape"}, Options{"media=8.5x5.5"}})
    check_place(only_word(print(one_page(text(144, 700, 10, "Upright")), options), "Upright"), 144, 700);
}

BOOST_AUTO_TEST_CASE(a_size_prints_on_that_form_by_any_of_its_names) {
  const std::string two_pages = make_pdf(std::vector<PdfPage>(2, {216, 72, box(36, 36, 18, 18)}));
  const std::vector<std::pair<std::string, double>> lengths{
      {"media=Letter.Borderless", 11},
      {"PageSize=3.5x1.Borderless", 1},
      {"PageSize=LetterExtra", 12},
      {"media=Com10", 9.5},
      {"PageRegion=Legal", 14},
      {"media=10x6", 6},
      {"PageSize=10x6", 6},
      {"media=executive,Tractor", 10.5},
      {"PageSize=w288h432", 6},
      {"media=Custom.100x80mm", 80 / 25.4},
      {"media-col={media-size={x-dimension=21590 y-dimension=13970}}", 5.5}};
  for (const auto& [option, length] : lengths) {
    for (const std::string& document : {two_pages, std::string("One\fTwo\n")}) {
      const Job job = scheduler().print(plain_queue(), document, {option, as_drawn, coarse});
      BOOST_TEST(std::abs(emulate({bytes_of(job)}).fed - 2 * length) < 0.03, option);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_size_that_the_scheduler_offers_to_clients_prints_on_that_form) {
  const TempFolder folder;
  const std::string request = folder.write("sizes.test", R"({ OPERATION Get-Printer-Attributes GROUP operation
      ATTR charset attributes-charset utf-8 ATTR language attributes-natural-language en ATTR uri printer-uri $uri
      DISPLAY media-supported })");
  std::string socket = scheduler().client({"printenv", "CUPS_SERVER"});
  socket.pop_back();
  for (std::size_t at = 0; (at = socket.find('/')) != std::string::npos;) socket.replace(at, 1, "%2F");
  std::string list =
      scheduler().client({"ipptool", "-c", "ipp://" + socket + "/printers/" + plain_queue(), request});
  std::erase(list, '"');
  const std::vector<std::string> names = centronics::split_list(list.substr(list.find('\n') + 1));
  const auto forms = centronics::forms_for(centronics::default_model());
  BOOST_TEST_REQUIRE(names.size() == forms.size() + 2, list);
  for (std::size_t at = 0; at < forms.size(); ++at) {
    const std::string line = std::string(150, 'x') + "\n";
    BOOST_TEST((bytes_of(scheduler().print(plain_queue(), line, {"media=" + names[at]})) ==
                convert(line, "PageSize=" + std::string(forms[at].keyword)).out),
               names[at]);
  }
}

BOOST_AUTO_TEST_CASE(a_sheet_fed_by_hand_has_no_sprocket_strips) {
  for (const double length : {4.125, 6.0}) {
    const std::string envelope =
        make_pdf({{684, length * 72, text(29, 264, 10, "Sender") + text(288, 146, 12, "Receiver", "F2")}});
    const Job job = scheduler().print(plain_queue(), envelope,
                                      {fmt::format("media=Custom.9.5x{}in", length), "InputSlot=Manual"});
    const Paper paper = print_cleanly({.cut_sheets = true}, bytes_of(job));
    BOOST_TEST(std::abs(only_word(paper, "Receiver").left - 4) < 0.05);
    BOOST_TEST(std::abs(only_word(paper, "Sender").left - 0.4) < 0.05);
    BOOST_TEST(job.warnings.empty());
  }
}

BOOST_AUTO_TEST_CASE(landscape_text_takes_the_widest_pitch_that_holds_its_lines) {
  for (const auto& [columns, cpi] : {std::pair(132, 16.5), std::pair(100, 12.0), std::pair(80, 10.0)}) {
    const std::string line(columns, 'x');
    BOOST_TEST(near(only_word(print(line + "\n", {"landscape"}), line).right, columns / cpi));
  }
}

BOOST_AUTO_TEST_CASE(pages_of_text_share_a_form_and_come_in_reverse_when_asked) {
  const std::string pages = "L1\fL2\fL3\fL4\fL5\n";
  const Paper four_up = print(pages, {"number-up=4"});
  BOOST_TEST(reading_of(four_up) == counted(5));
  BOOST_TEST(rows_fed(four_up) == 22 * rows_per_inch);
  BOOST_TEST((only_word(four_up, "L2").left > 4.25 && near(only_word(four_up, "L2").top, 0)));
  BOOST_TEST((near(only_word(four_up, "L3").left, 0) && near(only_word(four_up, "L3").top, 5.5)));
  const std::string wide(132, 'x');
  BOOST_TEST(near(only_word(print("L1\f" + wide + "\n", {"number-up=2"}), wide).top, 5.5));
  const Paper reversed = print(pages, {"outputorder=reverse", "page-ranges=2-4"}, 2);
  BOOST_TEST(reading_of(reversed) == "L4 L4 L3 L3 L2 L2");
  BOOST_TEST(rows_fed(reversed) == 66 * rows_per_inch);
}

BOOST_AUTO_TEST_CASE(what_a_viewer_hides_stays_off_the_paper_and_a_field_is_on_it) {
  const Paper paper = print(pdf_from(
      {.content = text(72, 50, 10, "SECRET") + text(72, 600, 10, "SECRET") + "/OC /L BDC " +
                  text(72, 500, 10, "SECRET") + "EMC",
       .page_keys = "/CropBox [0 120 612 792] /Annots [<< /Subtype /Square /F 4 /IC [1] /C [1] /Rect [70 590 "
                    "150 615] >> "
                    "<< /Subtype /Widget /F 4 /FT /Tx /T (a) /V (PUBLIC 1234) /Rect [70 700 200 715] >>]",
       .resources = "/Properties << /L 6 0 R >>",
       .catalogue_keys = "/OCProperties << /OCGs [6 0 R] /D << >> >>",
       .objects = {"<< /Type /OCG /Name (L) /Usage << /Print << /PrintState /OFF >> >> >>"}}));
  BOOST_TEST(reading_of(paper) == "PUBLIC 1234");
  BOOST_TEST(paper.dots.empty());
}

BOOST_AUTO_TEST_CASE(a_file_prints_as_what_it_is_by_lp_and_by_the_command) {
  const std::string postscript =
      "%!PS-Adobe-3.0\n/Courier 12 selectfont 72 700 moveto (Total) show showpage\n";
  const std::string pdf = one_page(text(72, 700, 10, "Total"));
  const std::vector<std::pair<std::string, std::string>> files{
      {"P1 PICKING LIST\n12 Road\n", "P1 PICKING LIST 12 Road"},
      {"P2\n12 34 56 due\n", "P2 12 34 56 due"},
      {"GIF89a is a format\n", "GIF89a is a format"},
      {"%!TEX root = a.tex\n", "%!TEX root = a.tex"},
      {"A PDF begins with %PDF-1.4\n", "A PDF begins with %PDF-1.4"},
      {"Total\n" + std::string(506, '\0'), "Total"},
      {"\r\n" + postscript, "Total"},
      {"\xEF\xBB\xBF" + postscript, "Total"},
      {std::string(2048, 'x') + "\n" + pdf, "Total"},
      {std::string(2048, '\0') + pdf, "Total"},
      {gzipped(pdf), "Total"},
      {gzipped("\n" + postscript), "Total"},
      {gzipped("To") + gzipped("tal\n") + std::string(9, '\0'), "Total"},
      {gzipped("Total\n"), "Total"}};
  for (const auto& [file, reading] : files) {
    const std::string bytes = bytes_of(scheduler().print(plain_queue(), file, {}, 2));
    BOOST_TEST(reading_of(emulate({bytes})) == fmt::format("{0} {0}", reading));
    BOOST_TEST((bytes == convert(file, "copies=2").out), reading);
  }
  check_fails(convert(gzipped(pdf).substr(0, 99)), "gzip file is damaged");
  BOOST_TEST(reading_of(print("%!\nshowpage\n", {"document-format=text/plain"})) == "%! showpage");
}

BOOST_AUTO_TEST_CASE(a_pdf_that_cups_has_arranged_is_not_arranged_or_copied_again) {
  std::string arranged = one_page(text(72, 700, 10, "Once"));
  arranged.insert(arranged.find('\n') + 1, "%%PDFTOPDFNumCopies : 1\n");
  const Outcome outcome =
      run_filter("pdftocentronics", "application/pdf", arranged, "landscape page-ranges=2", "351", "3");
  BOOST_TEST(reading_of(print_cleanly({}, outcome.out)) == "Once");
}

BOOST_AUTO_TEST_SUITE_END()
