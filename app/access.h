#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

/// Decides who may do what, for PAPPL's pages and operations. It asks for the password by HTTP Basic
/// authentication, in place of PAPPL's login form, which before 1.4.8 takes any password.
void control_access(pappl_system_t* system);

/// Whether one of our own pages may be served. If not, the client has had its answer.
bool admit_to_page(pappl_client_t* client);

}  // namespace centronics::app
