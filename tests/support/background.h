#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "tests/support/run.h"
#include "tests/support/temp_folder.h"

namespace support {

/// Throws std::runtime_error, naming `what`, if it has not come about within a minute.
void wait_until(const std::string& what, const std::function<bool()>& done);

/// A program that runs beside the test, and is killed if it outlives this.
class Background {
 public:
  /// `argv` begins with a path. With a `terminal`, that is its standard input and error.
  explicit Background(std::vector<std::string> argv, const std::string& terminal = {});
  ~Background();
  Background(const Background&) = delete;
  Background& operator=(const Background&) = delete;

  [[nodiscard]] std::string out() const { return read_file(streams_.file("out")); }
  [[nodiscard]] std::string err() const { return read_file(streams_.file("err")); }
  void wait_for_message(const std::string& words) const;
  [[nodiscard]] pid_t id() const { return id_; }
  void signal(int number) const;
  bool running();
  Outcome wait();

 private:
  TempFolder streams_;
  pid_t id_ = 0;
  int exit_code_ = 0;
};

}  // namespace support
