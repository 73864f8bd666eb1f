#pragma once

#include <filesystem>
#include <string>

namespace centronics {

/// For a port that is busy or missing: names the service that has taken it, and the remedy. Empty if the
/// `proc` folder of `root` shows none.
std::string rival_for(const std::filesystem::path& device, const std::filesystem::path& root = "/");

}  // namespace centronics
