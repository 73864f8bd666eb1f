#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace centronics {

/// Counts the characters that did not print as they were written, so that none is lost silently.
class LossCounter {
 public:
  void transliterated(char32_t character, std::u32string_view as);
  void invalid() { ++invalid_; }
  void left_out(char32_t character);
  void cut_off(char32_t character);
  /// These three are what can become of a line that CRs overprint.
  void garbled_line() { ++garbled_lines_; }
  void line_without_emphasis() { ++lines_without_emphasis_; }
  void pass_on_its_own_line() { ++passes_on_own_lines_; }

  /// One for each kind, with a count and an example.
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  struct Count {
    std::size_t count = 0;
    char32_t first = 0;

    void add(char32_t character) { first = count++ == 0 ? character : first; }
  };

  Count transliterated_;
  std::string first_spelling_;
  std::size_t invalid_ = 0;
  Count left_out_;
  Count cut_off_;
  std::size_t garbled_lines_ = 0;
  std::size_t lines_without_emphasis_ = 0;
  std::size_t passes_on_own_lines_ = 0;
};

}  // namespace centronics
