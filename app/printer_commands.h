#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

// PAPPL 1.3.1 reports printer-id 0 for a printer until the server is restarted, so its own `delete` and
// `default` cannot find a new one. These two halves do the same by the printer's URI.

/// The subcommand `delete`, or `default` with a printer's name.
int change_printer(ipp_op_t operation, const char* program, int option_count, cups_option_t* options);

/// PAPPL's callback for the operations that it does not know.
bool answer_operation(pappl_client_t* client, void* data);

}  // namespace centronics::app
