#include "tests/released/describe.h"
#include "tests/released/records.h"

using namespace released;

BOOST_AUTO_TEST_CASE(each_released_device_uri_gives_the_same_port_and_settings) {
  for (const std::string& line : lines_of("uris.tsv")) {
    const Words fields = split(line, '\t');
    BOOST_TEST_INFO(fields.at(0));
    BOOST_TEST(settings_of(centronics::parse_uri(fields.at(0), centronics::default_model())) == fields.at(1));
  }
}
