#pragma once

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <string_view>

namespace support {

/// Says that the running test does not apply, since this configuration leaves its subject out on purpose.
inline void left_out(const std::string& reason) {
  const std::string message =
      boost::unit_test::framework::current_test_case().full_name() + " cannot run: " + reason + '\n';
  std::cerr << message;
  // CTest hides what a passing program says, and shows this file at the end.
  if (const char* list = std::getenv("CENTRONICS_NOT_RUN")) std::ofstream(list, std::ios::app) << message;
}

/// Says that the running test cannot go on here. In CI that is a failure.
inline void cannot_run(const std::string& reason) {
  left_out(reason);
  const char* ci = std::getenv("CI");
  BOOST_TEST((ci == nullptr || std::string_view(ci) != "true"), "CI must run every test, but " << reason);
}

}  // namespace support
