#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "tests/support/temp_folder.h"

namespace support {

/// A pseudo-terminal, held from the printer's end.
class Terminal {
 public:
  Terminal();
  ~Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] std::string uri(const std::string& keys) const { return "centronics:" + path_ + "?" + keys; }
  /// The host's end, which stays open.
  [[nodiscard]] int port() const { return port_; }
  /// Everything that the host has sent.
  const std::string& received();
  void say(std::string_view bytes) const;
  void unplug();

 private:
  int printer_;
  int port_;
  std::string path_;
  std::string received_;
};

/// Throws std::runtime_error if the condition has not come true after half a minute.
void await(const std::function<bool()>& condition);

struct BackendJob {
  std::string uri;
  /// Without a file, the job comes from feed().
  std::optional<std::string> file;
  std::string copies = "1";
  std::string options;
  bool unprivileged = false;
  /// It is given a back channel and a side channel.
  bool channels = true;
};

/// The real backend, started as the scheduler starts it.
class BackendRun {
 public:
  explicit BackendRun(const BackendJob& job);
  ~BackendRun();
  BackendRun(const BackendRun&) = delete;
  BackendRun& operator=(const BackendRun&) = delete;

  [[nodiscard]] pid_t pid() const { return pid_; }
  void feed(std::string_view bytes) const;
  /// Ends the input, and returns the exit code.
  int finish();
  [[nodiscard]] std::string log() const;
  [[nodiscard]] bool said(std::string_view words) const { return log().find(words) != std::string::npos; }
  void await_words(std::string_view words) const;

  void request(char command) const;
  /// A whole message from the side channel: command, status, two bytes of length, data.
  [[nodiscard]] std::string answer() const;
  [[nodiscard]] std::string back_channel() const;

 private:
  TempFolder folder_;
  pid_t pid_;
  int input_;
  int back_;
  int side_;
};

}  // namespace support
