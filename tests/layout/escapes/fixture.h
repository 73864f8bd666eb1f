#pragma once

#include "tests/layout/text/fixture.h"
#include "tests/support/reading.h"

namespace support {

/// The text with each `^` as ESC, and each `<12>` as the byte of that number.
inline std::string coded(std::string_view text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '<') {
      bytes += static_cast<char>(std::stoi(std::string(text.substr(at + 1, 3))));
      at = text.find('>', at);
    } else {
      bytes += text[at] == '^' ? '\x1b' : text[at];
    }
  }
  return bytes;
}

struct CodedJob : TextJob {
  explicit CodedJob(std::string_view text, const std::string& options = "", const std::string& model = "351")
      : TextJob(coded(text), options, model) {}

  [[nodiscard]] Word word(const std::string& text) const { return only_word(paper, text); }
  [[nodiscard]] std::string reading() const { return reading_of(paper); }
};

inline Outcome try_coded(std::string_view text, const std::string& options = "",
                         const std::string& model = "351") {
  return run_filter("texttocentronics", "application/octet-stream", coded(text), options, model);
}

inline const std::vector<std::string> every_model{"350", "351", "351-3", "352", "353", "703", "sprinter40"};

}  // namespace support
