#pragma once

#include <cups/cups.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/background.h"
#include "tests/support/scheduler.h"

namespace support {

/// One that nothing is listening on.
int free_port();

/// centronics-printer-app on a port of its own, with all its files in a temporary folder.
class AppServer {
 public:
  using Message = std::unique_ptr<ipp_t, decltype(&ippDelete)>;

  explicit AppServer(Options options = {});

  /// Ends it as a power cut would, and starts it again, with another file of state if one is given.
  void kill_and_restart(const std::optional<std::string>& state = std::nullopt);
  /// Waits until the file of state has the words so many times, and returns it.
  std::string wait_for_saved(const std::string& words, int times = 1) const;

  /// Runs a subcommand against it.
  [[nodiscard]] Outcome command(const std::vector<std::string>& arguments) const;
  /// Adds the printer that the other calls use.
  void add_printer(const std::string& device, const std::string& model = "351") const;
  /// Such as "print-quality-default=3" or "media-ready=iso_a4_210x297mm".
  void set(const Options& attributes) const;

  /// Returns the job's id, or 0 if the server is busy.
  [[nodiscard]] int submit(const std::string& document, const std::string& type, const Options& options = {},
                           const std::string& name = "title") const;
  /// Waits for the job's end, and returns its state.
  std::string wait(int job) const;
  void cancel(int job) const;
  /// An operation on the printer, or on one of its jobs, that needs no other attribute.
  [[nodiscard]] Message request(ipp_op_t operation, int job = 0) const;
  void perform(ipp_op_t operation, int job = 0) const;

  [[nodiscard]] std::string job_attribute(int job, const char* name) const;
  [[nodiscard]] std::string printer_attribute(const char* name) const;
  /// As Get-Jobs lists them: "all", "completed" or "not-completed".
  [[nodiscard]] std::vector<int> job_ids(const char* which) const;
  /// The body of a web page.
  [[nodiscard]] std::string get(const std::string& path) const;

  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] std::string uri() const;
  [[nodiscard]] std::string socket_file() const { return folder_.file("socket"); }
  [[nodiscard]] std::string first_password() const;
  [[nodiscard]] const TempFolder& folder() const { return folder_; }

 private:
  void start();
  [[nodiscard]] std::vector<std::string> command_line(const std::vector<std::string>& arguments) const;
  Message send(Message message, const std::string& file = {}) const;

  TempFolder folder_;
  Options options_;
  int port_ = free_port();
  std::optional<Background> program_;
};

}  // namespace support
