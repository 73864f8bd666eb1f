#pragma once

#include "cli/arguments.h"

namespace centronics::cli {

struct PrinterReady {
  /// At its start, and able to rewind.
  File file;
  /// How often to send it. A converted document already holds its copies.
  int copies = 1;
};

/// The job's file, converted unless it is printer-ready or `raw` says so. Throws JobError.
PrinterReady open_printer_ready(const JobArguments& arguments, const JobOptions& options, bool raw);

}  // namespace centronics::cli
