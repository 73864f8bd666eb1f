#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace support {

/// A new, empty folder that is removed with all that it holds.
class TempFolder {
 public:
  TempFolder();
  ~TempFolder();
  TempFolder(const TempFolder&) = delete;
  TempFolder& operator=(const TempFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// The path of a file in the folder, which need not exist.
  [[nodiscard]] std::string file(std::string_view name) const { return path_ / name; }
  /// Makes a file in the folder and returns its path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

/// Throws std::runtime_error if the file cannot be opened.
std::string read_file(const std::filesystem::path& path);

}  // namespace support
