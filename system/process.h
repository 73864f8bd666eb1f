#pragma once

#include <sys/types.h>
#include <unistd.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace centronics {

/// The descriptors that become a process's standard streams.
struct Streams {
  int input = STDIN_FILENO;
  int output = STDOUT_FILENO;
  int errors = STDERR_FILENO;
};

struct Ending {
  /// Nothing if a signal ended it.
  std::optional<int> code;
  int signal = 0;
};

/// A process of our own. It is killed if it outlives this. Failing to start is a JobError.
class Process {
 public:
  /// The exit code when there is no such program, as in a shell.
  static constexpr int not_found = 127;

  /// Runs `work`, whose result is the exit code, in a copy of this process.
  Process(const Streams& streams, const std::function<int()>& work);
  /// Runs the program that the first word names, by the PATH if it has no slash. It inherits only the streams
  /// and the descriptor `kept`, and on Linux it ends with the thread that started it.
  Process(const Streams& streams, std::vector<std::string> words, int kept = -1);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Does nothing once it has been waited for.
  void signal(int number) const;
  bool has_ended();
  Ending wait();

 private:
  void start(const Streams& streams, const std::function<int()>& work);
  void reap(int flags);

  pid_t id_ = -1;
  Ending ending_;
};

/// The file that this process runs, with no link in its path.
std::string own_program();

/// Throws the JobError for the `errno` of a failed fork or pipe.
[[noreturn]] void refuse_to_start();

}  // namespace centronics
