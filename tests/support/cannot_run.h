#pragma once

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <iostream>
#include <string>

namespace support {

/// Says that the running test cannot go on here. In CI that is a failure.
inline void cannot_run(const std::string& reason) {
  const std::string message =
      boost::unit_test::framework::current_test_case().full_name() + " cannot run: " + reason;
  std::cerr << message << '\n';
  BOOST_TEST(std::getenv("CI") == nullptr, message);
}

}  // namespace support
