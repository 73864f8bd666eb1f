#pragma once

#include <boost/test/unit_test.hpp>
#include <sstream>
#include <string>
#include <vector>

#include "tests/support/temp_folder.h"

/// Reads what was kept of version 0.1.0.
namespace released {

using Words = std::vector<std::string>;

inline std::string path_of(const std::string& name) { return SOURCE_DIR "/tests/released/" + name; }

inline std::string contents_of(const std::string& name) { return support::read_file(path_of(name)); }

inline std::string ppd_of(const std::string& model) { return path_of("ppd/centronics-" + model + ".ppd"); }

inline const Words models{"350", "351", "351-3", "352", "353", "703", "sprinter40"};

inline Words split(const std::string& text, char separator) {
  Words parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

/// Less blank lines and comments.
inline Words lines_of(const std::string& name) {
  Words lines = split(contents_of(name), '\n');
  std::erase_if(lines, [](const std::string& line) { return line.empty() || line.starts_with('#'); });
  BOOST_TEST_REQUIRE(!lines.empty(), name);
  return lines;
}

}  // namespace released
