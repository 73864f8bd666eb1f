#pragma once

#include <functional>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>

namespace centronics {

/// What the user is told, wherever the state shows.
constexpr std::string_view paper_out_message = "The printer is out of paper. Load some, and select it.";
constexpr std::string_view deselected_message = "The printer is deselected. Press SELECT.";

/// Ends a job. The message is for the user: it gives the cause and the remedy.
class JobError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Tells the user how a job is going.
class Reporter {
 public:
  virtual ~Reporter() = default;

  /// `number` counts the forms printed, copies included.
  virtual void page_started(int number) = 0;

  /// Each message is passed on once, however many pages give cause for it.
  void warn(const std::string& message) {
    // A document with a new fault on every page must not flood the log.
    constexpr std::size_t most_warnings = 50;
    if (warned_.size() < most_warnings && warned_.insert(message).second) show_warning(message);
  }

 private:
  virtual void show_warning(const std::string& message) = 0;

  std::set<std::string, std::less<>> warned_;
};

/// A message made safe to show: a user's text inside it cannot start a new line or drive a terminal.
inline std::string one_line(std::string_view message) {
  // CUPS takes whatever follows the 2047th byte of a line as a line of its own.
  constexpr std::size_t longest = 900;
  std::string line(message.substr(0, longest));
  for (char& c : line) {
    if (static_cast<unsigned char>(c) < ' ' || c == 0x7F) c = ' ';
  }
  return line;
}

}  // namespace centronics
