#include <boost/test/unit_test.hpp>

#include "tests/cups/fixture.h"
#include "tests/support/pdf.h"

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

BOOST_AUTO_TEST_SUITE_END()
