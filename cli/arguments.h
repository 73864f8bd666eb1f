#pragma once

#include <string>
#include <vector>

#include "emulator/emulator.h"
#include "filters/options/job_options.h"
#include "filters/options/table.h"
#include "system/file.h"

namespace centronics::cli {

/// What every command that takes a file is told.
struct JobArguments {
  std::string model = "351";
  /// As given to -o.
  std::vector<std::string> options;
  /// "-" is standard input.
  std::string file;
  /// The options are a queue's, and were not typed for this job.
  bool quiet_options = false;
  /// For the emulator: the open points to read the other way, or "all".
  std::vector<std::string> other_readings;

  /// Throws JobError.
  [[nodiscard]] JobOptions job_options() const;
  /// Of those that are unknown, or do nothing to such input.
  void warn_of_idle_options(Inputs inputs) const;
  /// Opened so that it can rewind, and unpacked unless it is `raw`. Throws JobError.
  [[nodiscard]] File open(bool raw = false) const;
};

/// A port's path as a URI. Anything else is left as it is.
std::string device_uri(const std::string& device);

/// The printer that these options describe. Throws JobError for a name that is no open point.
emulator::Setup emulator_setup(const JobOptions& options, const std::vector<std::string>& other_readings);

/// The whole of a printer-ready file. Throws JobError if it is empty or too large to be one.
std::string read_printer_file(File& file);

}  // namespace centronics::cli
