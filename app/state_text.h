#pragma once

#include <istream>
#include <string>

namespace centronics::app {

/// The state as PAPPL has written it, made such that PAPPL will read back the same printers and jobs.
std::string safe_state(std::istream& from);

}  // namespace centronics::app
