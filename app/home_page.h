#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

/// Takes the place of PAPPL's page for a printer, which in 1.3 lets anyone pause it without a login, and does
/// not say why a job failed. Call it before PAPPL adds its own.
void add_home_page(pappl_printer_t* printer);

}  // namespace centronics::app
