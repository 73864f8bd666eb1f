#pragma once

#include "tests/support/temp_folder.h"

namespace support {

/// A folder that stands for a machine's /dev, /proc and /sys.
struct Machine : TempFolder {
  void put(const std::string& name, std::string_view bytes = "") const {
    std::filesystem::create_directories((path() / name).parent_path());
    write(name, bytes);
  }
  void link(const std::string& name, const std::string& target) const {
    std::filesystem::create_directories((path() / name).parent_path());
    std::filesystem::create_symlink(target, path() / name);
  }
};

}  // namespace support
