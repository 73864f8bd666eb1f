#pragma once

#include <pappl/pappl.h>

#include <cstddef>

// PAPPL's functions that take a time_t are called only through these. On 32 bits its time_t may be wider than
// the rest of this program's, and CMakeLists.txt compiles their one source file to match.
namespace centronics::app {

/// Starts the reply to a request. With a length of 0, one that has a type is sent in chunks.
bool respond(pappl_client_t* client, http_status_t status, const char* type = nullptr,
             std::size_t length = 0);

/// Calls it as soon as the server runs, and then at this interval for as long as it returns true.
void add_timer(pappl_system_t* system, int seconds, pappl_timer_cb_t callback);

}  // namespace centronics::app
