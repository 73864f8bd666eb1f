#pragma once

#include <cups/cups.h>

#include <optional>
#include <string>
#include <vector>

#include "tests/support/run.h"
#include "tests/support/scheduler.h"
#include "tests/support/temp_folder.h"

namespace support {

Outcome curl(std::vector<std::string> arguments);

/// Throws std::runtime_error if `before` is not in the text.
std::string between(const std::string& text, const std::string& before, char after);

struct Reply {
  int status = 0;
  std::string body;
};

/// Someone who comes to the application with a password, or with none. The password is offered in both ways
/// that PAPPL knows: once to its login form, whose cookie is kept, and as HTTP Basic with every request.
class Visitor {
 public:
  /// `origin` is such as "http://localhost:8631". The server must have its printer.
  Visitor(std::string origin, std::optional<std::string> password);

  [[nodiscard]] Reply get(const std::string& path) const;
  /// Sends NAME=VALUE fields as a genuine form of the server's.
  Reply post(const std::string& path, const Options& fields) const;
  Reply send(ipp_t* request) const;

 private:
  [[nodiscard]] Reply fetch(const std::string& path, std::vector<std::string> arguments) const;

  TempFolder files_;
  std::string origin_;
  std::optional<std::string> password_;
  std::string form_token_;
};

/// Passwords that must all be refused: none, an empty one, a wrong one, and two that are nearly right.
std::vector<std::optional<std::string>> passwords_other_than(const std::string& right);

}  // namespace support
