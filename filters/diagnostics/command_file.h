#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace centronics {

/// What a CUPS command file asks for. Asking twice is the same as asking once.
struct Commands {
  bool test_page = false;
  bool status = false;
  std::vector<std::string> unknown;
};

/// Throws JobError if the text is not a command file.
Commands read_commands(std::string_view text);

}  // namespace centronics
