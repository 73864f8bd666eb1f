#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "system/file.h"
#include "system/process.h"
#include "system/watchdog.h"

namespace centronics {

/// What one document may cost before it is stopped.
constexpr int most_seconds_a_page = 60;
constexpr int most_megabytes = 1024;

/// Work on an untrusted document, in a process of its own with limited time and memory, so that a crash or an
/// endless loop is only an error. It ends with its parent.
class Child {
 public:
  /// Runs `work`, whose result is the exit code, with its standard output coming to read().
  explicit Child(const std::function<int()>& work, int seconds_a_page = most_seconds_a_page);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// 0 at the end. Throws JobError once the waits since the last page add up to the limit.
  std::size_t read(std::span<char> into);
  /// Starts the time limit afresh.
  void page_done();
  /// Reads all that is left into a temporary file.
  File collect();

  /// Waits for the end, and drops what has not been read. Throws JobError if the work threw one, or if it was
  /// stopped by a limit or a full folder, so that false leaves only the document to blame.
  bool succeeded();
  /// What it has written to standard error, less the middle if that is long.
  [[nodiscard]] const std::string& messages() const { return messages_; }

 private:
  /// Waits up to half a second, and takes in messages. True if there is output, or its end.
  bool wait_for_output();
  void take_messages();
  [[noreturn]] void refuse_slowness() const;

  File output_{-1};
  /// A pipe, since a file would be lost with a full temporary folder, just when it matters.
  File errors_{-1};
  std::string messages_;
  Watchdog watchdog_;
  /// Its TMPDIR. Even in safe mode, Ghostscript lets a document read and write every file there.
  std::string folder_ = temporary_folder() + "/centronics-XXXXXX";
  std::optional<Process> process_;
  double waited_ = 0;
};

}  // namespace centronics
