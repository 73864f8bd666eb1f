#pragma once

#include <pappl/pappl.h>

#include <filesystem>

namespace centronics::app {

/// Loads the printers and their settings from the folder, and keeps them saved there. The path must outlive
/// the system.
void keep_state(pappl_system_t* system, std::filesystem::path& folder);

}  // namespace centronics::app
