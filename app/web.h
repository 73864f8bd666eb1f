#pragma once

#include <pappl/pappl.h>

#include <array>
#include <string>

namespace centronics::app {

/// Of one of a printer's web pages; an empty name gives its home page.
inline std::string web_path(pappl_printer_t* printer, const char* name) {
  std::array<char, 1024> path{};
  papplPrinterGetPath(printer, name, path.data(), path.size());
  return path.data();
}

}  // namespace centronics::app
