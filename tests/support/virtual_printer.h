#pragma once

#include <fmt/format.h>
#include <pwd.h>
#include <unistd.h>

#include <csignal>

#include "tests/support/background.h"
#include "tests/support/printing.h"

namespace support {

/// `centronics emulate`, with its pictures and the bytes that it printed in a folder of its own.
class VirtualPrinter {
 public:
  explicit VirtualPrinter(std::vector<std::string> arguments = {"--speed", "1000"},
                          const std::string& terminal = {})
      : program_(command(std::move(arguments)), terminal) {
    wait_until("the emulator's URI",
               [this] { return program_.out().ends_with('\n') || !program_.running(); });
    uri_ = program_.out();
    BOOST_REQUIRE_MESSAGE(uri_.starts_with("centronics:/"), program_.err());
    uri_.pop_back();
    // Under root, the private scheduler runs backends as lp.
    if (const passwd* lp = getpwnam("lp"); geteuid() == 0 && lp != nullptr)
      BOOST_REQUIRE(chown(port().c_str(), lp->pw_uid, lp->pw_gid) == 0);
  }

  /// At the printers' highest rate.
  [[nodiscard]] std::string fast_uri() const { return uri_ + "+baud=19200"; }
  [[nodiscard]] const std::string& uri() const { return uri_; }
  [[nodiscard]] std::string port() const { return uri_.substr(0, uri_.find('?')).substr(uri_.find('/')); }
  [[nodiscard]] std::string capture_file() const { return folder_.file("printed.prn"); }
  [[nodiscard]] std::string printed() const { return read_file(capture_file()); }
  [[nodiscard]] std::string page(int number) const {
    return folder_.file(fmt::format("page-{}.png", number));
  }
  Background& program() { return program_; }

  void wait_for_bytes(std::size_t count) const {
    wait_until("the printer to print", [&] { return printed().size() >= count; });
  }
  void reload() const { program_.signal(SIGUSR2); }

  /// Returns all that it printed, which must have lost no byte and broken no rule.
  std::string switch_off() {
    program_.signal(SIGTERM);
    const Outcome outcome = program_.wait();
    BOOST_TEST(outcome.exit_code == 0, outcome.err);
    return printed();
  }

 private:
  [[nodiscard]] std::vector<std::string> command(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {BUILD_DIR "/bin/centronics", "emulate", "--output", folder_.path(),
                                         "--capture", capture_file()});
    return arguments;
  }

  TempFolder folder_;
  Background program_;
  std::string uri_;
};

/// Lines of 60 characters, no two alike.
inline std::string numbered_lines(int count, const std::string& ending = "\n") {
  std::string text;
  for (int line = 1; line <= count; ++line) text += fmt::format("Line {:x<55}{}", line, ending);
  return text;
}

/// Checks that `bytes` are a job that was cut short and then one whose text is "Z", at the top of a form.
inline void check_next_job_starts_a_form(const std::string& bytes, const std::string& next_job_alone) {
  const auto alone = print_cleanly({}, next_job_alone);
  const auto both = print_cleanly({}, bytes);
  BOOST_TEST_REQUIRE(bytes.ends_with(next_job_alone));
  BOOST_TEST_REQUIRE(both.glyphs.size() > 1U);
  BOOST_CHECK(both.glyphs.back().character == U'Z');
  BOOST_TEST(both.glyphs.back().x == alone.glyphs.back().x);
  BOOST_TEST(both.glyphs.back().y > 10);
  BOOST_TEST(std::abs(std::remainder(both.glyphs.back().y - alone.glyphs.back().y, 11)) < 1e-6);
}

}  // namespace support
