#include <boost/test/unit_test.hpp>

#include "tests/cups/fixture.h"
#include "tests/support/pdf.h"
#include "tests/support/reading.h"
#include "tests/support/run.h"

using namespace through_cups;

namespace {

void check_passes_untouched(const std::string& file) {
  BOOST_CHECK(bytes_of(scheduler().print(plain_queue(), file, {"raw"})) == file);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(raw)

BOOST_AUTO_TEST_CASE(a_printer_ready_file_passes_byte_for_byte) {
  const std::string document = support::make_pdf({{.content = text(72, 700, 24, "Printed twice")}});
  check_passes_untouched(bytes_of(scheduler().print(plain_queue(), document)));
}

BOOST_AUTO_TEST_CASE(every_byte_value_passes) {
  std::string file;
  for (int value = 0; value < 256; ++value) file += static_cast<char>(value);
  check_passes_untouched(file);
}

BOOST_AUTO_TEST_CASE(a_file_that_looks_like_another_kind_passes) {
  check_passes_untouched("Plain words\nwith bare line feeds\n");
  check_passes_untouched("%!PS is how a PostScript file begins\r\n\f");
}

BOOST_AUTO_TEST_CASE(an_epson_job_is_translated_unless_raw_is_asked_for) {
  for (const std::string start : {"\x1b@",
                                  "\x1b"
                                  "E",
                                  "Text first "}) {
    const std::string job = start + "\x1b-11200.50\x1b-0\r\n";
    BOOST_TEST(support::only_word(print(job), "1200.50").underlined);
    check_passes_untouched(job);
  }
}

BOOST_AUTO_TEST_CASE(copies_of_a_raw_job_are_whole_and_its_options_count_for_nothing) {
  BOOST_TEST(bytes_of(scheduler().print(plain_queue(), "\x1b@one\r\n", {"raw", "cpi=nonsense"}, 2)) ==
             "\x1b@one\r\n\x1b@one\r\n");
}

BOOST_AUTO_TEST_CASE(pcl_is_refused_by_name) {
  const support::Job job = scheduler().print(plain_queue(),
                                             "\x1b"
                                             "E\x1b&l26Atext\f");
  BOOST_TEST(job.bytes.empty());
  BOOST_TEST(job.log.find("is in PCL") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(another_drivers_queue_still_gets_an_epson_job_untouched) {
  const support::TempFolder folder;
  support::output_of({"ppdc", "-d", folder.path(), CUPS_DATADIR "/drv/sample.drv"});
  const std::string job = "\x1b@\x1b-1Underlined\r\n";
  BOOST_TEST(bytes_of(scheduler().print(scheduler().add_queue(folder.file("epson9.ppd")), job)) == job);
}

BOOST_AUTO_TEST_SUITE_END()
