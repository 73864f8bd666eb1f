#pragma once

#include <string>
#include <vector>

#include "emulator/emulator.h"
#include "filters/file.h"
#include "filters/job_options.h"

namespace centronics::cli {

/// What every command that takes a file is told.
struct JobArguments {
  std::string model = "351";
  /// As given to -o.
  std::vector<std::string> options;
  /// "-" is standard input.
  std::string file;

  /// Throws JobError.
  [[nodiscard]] JobOptions job_options() const;
  /// Opened so that it can rewind. Throws JobError.
  [[nodiscard]] File open() const;
};

/// A port's path as a URI. Anything else is left as it is.
std::string device_uri(const std::string& device);

/// The printer that these options describe.
emulator::Setup emulator_setup(const JobOptions& options);

/// The whole of a printer-ready file. Throws JobError if it is empty or too large to be one.
std::string read_printer_file(File& file);

}  // namespace centronics::cli
