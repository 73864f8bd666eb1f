#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace centronics {

/// An open file or pipe. Every failure is a JobError.
class File {
 public:
  /// Takes over the descriptor.
  explicit File(int descriptor) : descriptor_(descriptor) {}
  File(File&& other) noexcept;
  File& operator=(File&& other) noexcept;
  ~File();

  static File open(const std::string& path);
  static File standard_input();
  static File standard_output();
  /// Has no name, so nothing is left behind however the program ends.
  static File temporary();

  /// 0 at the end, and once the job is cancelled.
  std::size_t read(std::span<char> into);
  void write(std::string_view bytes);
  /// Up to `count` bytes from the start of a file that can rewind, which is left at its start.
  std::string head(std::size_t count);

  /// Call before reading. A pipe is copied to a temporary file first.
  void make_rewindable();
  void rewind() { seek(0); }
  void seek(std::int64_t place);
  /// A temporary file with all but the first bytes of one that can rewind.
  File copy_from(std::size_t start);

  [[nodiscard]] int descriptor() const { return descriptor_; }
  /// A name by which this process and its children can open the file.
  [[nodiscard]] std::string path() const;
  /// The same for a file that can rewind, and is opened more than once: each reader has its own place in it.
  /// Where /dev/fd shares one place among all, as on macOS, this names a copy, which goes with the File.
  std::string reopenable_path();

 private:
  /// Sets `name` to the new file's.
  static File create_temporary(std::string& name);
  File copy_rest();
  void copy_rest_to(File& copy);

  int descriptor_;
  bool temporary_ = false;
  std::string named_copy_;
};

/// TMPDIR, or else /tmp.
std::string temporary_folder();

/// Throws the JobError for an `errno` from writing there.
[[noreturn]] void refuse_temporary_folder(int error);

}  // namespace centronics
