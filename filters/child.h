#pragma once

#include <sys/types.h>

#include <functional>
#include <span>
#include <string>

#include "filters/file.h"

namespace centronics {

/// What one document may cost before it is stopped.
constexpr int most_seconds_a_page = 60;
constexpr int most_megabytes = 1024;

/// Work on an untrusted document, in a process of its own with limited time and memory, so that a crash or an
/// endless loop is only an error.
class Child {
 public:
  /// Runs `work`, whose result is the exit code, with its standard output coming to read().
  explicit Child(const std::function<int()>& work);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// 0 at the end. Throws JobError once the waits since the last page add up to the limit.
  std::size_t read(std::span<char> into);
  /// Starts the time limit afresh.
  void page_done() { waited_ = 0; }
  /// Reads all that is left into a temporary file.
  File collect();

  /// Waits for the end.
  bool succeeded();
  /// The start of what it wrote to standard error.
  std::string messages();

 private:
  File output_{-1};
  File messages_ = File::temporary();
  /// Its TMPDIR. Even in safe mode, Ghostscript lets a document read and write every file there.
  std::string folder_ = temporary_folder() + "/centronics-XXXXXX";
  pid_t id_ = -1;
  int status_ = 0;
  double waited_ = 0;
};

}  // namespace centronics
