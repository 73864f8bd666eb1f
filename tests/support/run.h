#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace support {

/// Variables to set on top of this process's own.
using Environment = std::map<std::string, std::string>;

/// Gives a program the /dev/fd of macOS.
inline Environment with_apple_dev_fd(const std::string& build) {
  return {{"LD_PRELOAD", build + "/tests/support/libapple_dev_fd.so"}};
}

struct Outcome {
  /// 128 plus the signal's number if a signal ended the program.
  int exit_code = 0;
  std::string out;
  std::string err;
};

/// Runs a program, found by PATH, to its end, with no shell. Throws std::system_error if it cannot start.
Outcome run(const std::vector<std::string>& argv, std::string_view input = {}, const Environment& env = {});

/// Runs a program that must succeed, and returns its output. Throws std::runtime_error with its errors.
std::string output_of(const std::vector<std::string>& argv, std::string_view input = {},
                      const Environment& env = {});

}  // namespace support
