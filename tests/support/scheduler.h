#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace support {

/// NAME=VALUE, or a bare name, as after the -o of lp.
using Options = std::vector<std::string>;

/// What became of a job.
struct Job {
  /// "completed", "stopped" (a filter failed), "aborted" or "canceled".
  std::string state;
  /// What the capture backend received; empty with any other device.
  std::string bytes;
  std::vector<std::string> errors;
  std::vector<std::string> warnings;
  /// The count that the filters' PAGE: lines gave the scheduler.
  int pages = 0;
  /// Every line that the scheduler logged for the job.
  std::string log;
};

/// A cupsd of our own, from scripts/private-cups, with the programs of one build.
/// Every call throws std::runtime_error on failure, or after waiting two minutes, or twenty under QEMU.
class Scheduler {
 public:
  /// The folders bin and etc of `more` are copied over its own.
  explicit Scheduler(const std::filesystem::path& build, const std::filesystem::path& more = {});
  ~Scheduler();
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;

  /// Adds a queue and returns its name. The devices capture:/ and capture:/stall keep the bytes.
  std::string add_queue(const std::filesystem::path& ppd, const Options& defaults = {},
                        const std::string& device = "capture:/");

  /// Hands a document to lp and returns the job's id.
  [[nodiscard]] int submit(const std::string& queue, const std::string& document, const Options& options = {},
                           int copies = 1) const;
  /// Waits until the job and all its programs have ended.
  [[nodiscard]] Job wait(int id) const;
  [[nodiscard]] Job print(const std::string& queue, const std::string& document, const Options& options = {},
                          int copies = 1) const;

  /// Waits until capture:/stall has stopped taking the job's bytes.
  void wait_for_stall(int id) const;
  void cancel(int id) const;

  /// Runs a CUPS client, such as lpstat, against this scheduler and returns its output.
  std::string client(const std::vector<std::string>& argv, const std::string& input = {}) const;

 private:
  [[nodiscard]] std::string log_of(int id) const;
  [[nodiscard]] std::filesystem::path printed(int id, const std::string& extension) const;

  std::filesystem::path root_;
  int queues_ = 0;
};

}  // namespace support
