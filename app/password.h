#pragma once

#include <pappl/pappl.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace centronics::app {

bool has_password(pappl_system_t* system);

/// False if the system has no password.
bool is_password(pappl_system_t* system, std::string_view attempt);

/// Sets a random password, unless there is one, and leaves it in the state folder for the owner.
void require_password(pappl_system_t* system, const std::filesystem::path& folder);

/// Sets a password of the owner's choice, and takes the random one out of the state folder.
void replace_password(pappl_system_t* system, const std::filesystem::path& folder,
                      const std::string& password);

}  // namespace centronics::app
