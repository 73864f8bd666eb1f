#pragma once

#include <sys/types.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <string>

namespace centronics {

/// Lets a child keep to its limits by itself, and end with its parent: one that is killed, stopped or waiting
/// for the printer can do neither for it. Nor may the kernel, since SELinux denies CUPS setrlimit and macOS
/// does not count mapped memory. It is made before the fork, and used on both sides.
class Watchdog {
 public:
  /// The exit codes of a child that passed a limit.
  static constexpr int out_of_memory = 122;
  static constexpr int file_too_large = 123;
  static constexpr int out_of_time = 124;

  /// Throws std::bad_alloc.
  explicit Watchdog(int seconds_a_page);
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog();

  [[nodiscard]] int seconds_a_page() const { return seconds_a_page_; }
  /// In the parent: starts the limit afresh.
  void page_done() { ++*pages_; }
  /// In the child: from now on it ends, and removes the folder, once it has used that much processor time
  /// for a page, or more than `most_bytes` of memory or of one file, or the parent has gone.
  void guard(const std::string& folder, std::int64_t most_bytes) const;

 private:
  int seconds_a_page_;
  pid_t parent_ = getpid();
  /// In memory that both processes share.
  std::atomic<unsigned>* pages_;
};

/// Ends a child without running what its parent registered for its own exit.
[[noreturn]] void end_child(int code, const std::string& folder);

}  // namespace centronics
