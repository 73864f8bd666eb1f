#pragma once

#include <pappl/pappl.h>

#include <filesystem>

namespace centronics::app {

/// Takes the place of PAPPL's page for the password, which before 1.4.8 refuses every old password, even the
/// right one. The path of the state folder must outlive the system.
void add_security_page(pappl_system_t* system, std::filesystem::path& folder);

}  // namespace centronics::app
