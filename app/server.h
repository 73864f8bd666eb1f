#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

/// PAPPL's callback for the `server` subcommand. Null, after a message, if the options are wrong.
pappl_system_t* make_server(int option_count, cups_option_t* options, void* folder);

/// A system with no printers that listens nowhere.
pappl_system_t* make_idle_system(int option_count, cups_option_t* options, void* folder);

}  // namespace centronics::app
