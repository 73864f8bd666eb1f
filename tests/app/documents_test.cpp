#include "tests/app/fixture.h"
#include "tests/support/rasters.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

std::string pwg_square(cups_cspace_t space, unsigned depth) {
  return make_raster(raster_header(3, 3, 300, 300, space, depth), {rectangle(1, 1, 1, 1)},
                     CUPS_RASTER_WRITE_PWG);
}

void check_inch_square(const centronics::emulator::Paper& paper) {
  const Extent ink(paper);
  BOOST_TEST(near(ink.right - ink.left, 1), "the width is " << ink.right - ink.left);
  BOOST_TEST(near(ink.bottom - ink.top, 1), "the height is " << ink.bottom - ink.top);
  BOOST_TEST(near(ink.left, 1), "the left is " << ink.left);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(documents, AppWithPrinter)

BOOST_AUTO_TEST_CASE(text_and_pdf_give_the_bytes_that_they_give_through_the_filters) {
  const std::string text = "Größe\tcafé £12\n€ {a|b}\n";
  const std::string pdf =
      one_page(support::text(72, 700, 10, "In the printer's type") + box(72, 600, 40, 10));
  print(text, text_type);
  print(pdf, pdf_type);
  Scheduler cups(BUILD_DIR);
  const std::string queue = cups.add_queue(BUILD_DIR "/ppd/centronics-351.ppd");
  const std::string wanted = cups.print(queue, text).bytes + cups.print(queue, pdf).bytes;
  BOOST_TEST(contains(wanted, "printer's"));
  BOOST_TEST((printer.switch_off() == wanted));
}

BOOST_AUTO_TEST_CASE(a_driverless_cups_queue_prints_an_inch_as_an_inch) {
  Scheduler cups(BUILD_DIR);
  cups.client({LPADMIN, "-p", "everywhere", "-E", "-v", server.uri(), "-m", "everywhere"});
  wait_until("the queue's PPD",
             [&] { return contains(cups.client({"lpoptions", "-p", "everywhere"}), "IPP Everywhere"); });
  BOOST_TEST(cups.print("everywhere", one_page(box(72, 648, 72, 72))).state == "completed");
  BOOST_TEST(server.wait(1) == "completed");
  const auto printed = paper();
  check_inch_square(printed);
  BOOST_TEST(near(Extent(printed).top, 1));
  BOOST_TEST(near(printed.fed, 11));
}

BOOST_AUTO_TEST_CASE(grey_raster_prints_at_true_size_and_with_its_copies) {
  print(pwg_square(CUPS_CSPACE_SW, 8), "image/pwg-raster", {"copies=2"});
  auto printed = paper();
  BOOST_TEST(near(printed.fed, 22));
  const std::size_t second = std::erase_if(printed.dots, [](const auto& dot) { return dot.y > 11; });
  BOOST_TEST(second == printed.dots.size());
  check_inch_square(printed);
}

BOOST_AUTO_TEST_CASE(one_bit_raster_prints_at_true_size) {
  print(pwg_square(CUPS_CSPACE_K, 1), "image/pwg-raster");
  check_inch_square(paper());
}

BOOST_AUTO_TEST_CASE(apple_raster_prints_at_true_size) {
  print(make_raster(raster_header(3, 3, 300, 300), {rectangle(1, 1, 1, 1)}, CUPS_RASTER_WRITE_APPLE),
        "image/urf");
  check_inch_square(paper());
}

BOOST_AUTO_TEST_CASE(pictures_print_as_the_command_prints_them) {
  std::string wanted;
  for (const auto& [device, type] :
       {std::pair("jpeggray", "image/jpeg"), std::pair("pnggray", "image/png")}) {
    const std::string picture = output_of({"gs", "-q", std::string("-sDEVICE=") + device, "-g40x20", "-o",
                                           "-", "-c", "0.5 setgray 0 0 30 20 rectfill showpage"});
    print(picture, type);
    wanted += convert(picture).out;
  }
  BOOST_TEST(!print_cleanly({}, wanted).dots.empty());
  BOOST_TEST((printer.switch_off() == wanted));
}

BOOST_AUTO_TEST_CASE(a_jobs_attributes_go_over_the_printers_defaults) {
  const std::string text = "one\ftwo\fthree\n";
  server.set({"centronics-cpi-default=12", "centronics-copies-default=2", "centronics-page-ranges-default=3",
              "print-quality-default=5", "media-ready=oe_8.5x5.5_8.5x5.5in"});
  print(text, text_type);
  print(text, text_type, {"centronics-cpi=16.5", "copies=1", "page-ranges=1-2", "print-quality=4"});
  const std::string wanted =
      convert(text, "cpi=12 copies=2 page-ranges=3 print-quality=5 PageSize=8.5x5.5").out +
      convert(text, "cpi=16.5 page-ranges=1-2 PageSize=8.5x5.5").out;
  BOOST_TEST(near(print_cleanly({}, wanted).fed, 22));
  BOOST_TEST(server.job_attribute(1, "job-impressions-completed") == "2");
  BOOST_TEST((printer.switch_off() == wanted));
}

BOOST_AUTO_TEST_CASE(a_bad_document_aborts_its_own_job_with_the_reason) {
  const auto check_aborted = [&](int job, const std::string& words) {
    BOOST_TEST(server.wait(job) == "aborted");
    wait_until("the reason",
               [&] { return server.job_attribute(job, "job-state-message") != "Job aborted."; });
    const std::string message = server.job_attribute(job, "job-state-message");
    BOOST_TEST(contains(message, words), message);
  };
  check_aborted(server.submit("%PDF-1.4\nrubbish", pdf_type), "damaged");
  check_aborted(server.submit(std::string("\x7F"
                                          "ELF\0\1\2\3\0\0\0\0\1\2",
                                          14),
                              "application/octet-stream"),
                "not text");
  check_aborted(server.submit("PK", "application/zip"), "Send PDF");
  check_aborted(server.submit("text", text_type, {"centronics-dither=none"}), "Use one of Mixed");
  const std::string raster = pwg_square(CUPS_CSPACE_SW, 8);
  check_aborted(server.submit(raster.substr(0, raster.size() - 30), "image/pwg-raster"), "ends in");
  check_aborted(server.submit(std::string((100 << 20) + 1, 'a'), text_type), "100 MiB");
  print("next\n", text_type);
  BOOST_TEST(reading_of(paper()) == "next");
}

BOOST_AUTO_TEST_CASE(a_document_that_never_ends_holds_up_nothing_but_its_own_job) {
  const int job = server.submit("%!\n{} loop", "application/postscript");
  wait_until("the job to start", [&] { return server.job_attribute(job, "job-state") == "processing"; });
  BOOST_TEST(contains(server.get("/Dots/"), "Printing"));
  server.cancel(job);
  BOOST_TEST(server.wait(job) == "canceled");
  print("next\n", text_type);
  BOOST_TEST(reading_of(paper()) == "next");
}

BOOST_AUTO_TEST_SUITE_END()
