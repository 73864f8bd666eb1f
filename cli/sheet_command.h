#pragma once

#include <string>

#include "cli/arguments.h"

namespace centronics::cli {

/// At most one is given. With none, the bytes go to standard output.
struct Destination {
  std::string device;
  std::string queue;
  std::string output;
};

/// Each prints a page of the driver's own. They return the exit code, or throw JobError or PortError.
int test_page_command(const JobArguments& arguments, const Destination& to);
int print_probe(const JobArguments& arguments, const Destination& to);

}  // namespace centronics::cli
