#include "system/file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>
#include <vector>

#include "system/cancel.h"
#include "system/report.h"

namespace centronics {

File::File(File&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)),
      temporary_(other.temporary_),
      named_copy_(std::exchange(other.named_copy_, {})) {}

File& File::operator=(File&& other) noexcept {
  std::swap(descriptor_, other.descriptor_);
  std::swap(temporary_, other.temporary_);
  std::swap(named_copy_, other.named_copy_);
  return *this;
}

File::~File() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!named_copy_.empty()) unlink(named_copy_.c_str());
}

File File::open(const std::string& path) {
  File file(::open(path.c_str(), O_RDONLY));
  struct stat status{};
  if (file.descriptor_ < 0 || fstat(file.descriptor_, &status) != 0) {
    throw JobError(
        fmt::format("Cannot open {}: {}. Check its name and its permissions.", path, std::strerror(errno)));
  }
  if (S_ISDIR(status.st_mode)) throw JobError(fmt::format("{} is a folder. Name a file in it.", path));
  return file;
}

File File::standard_input() { return File(dup(STDIN_FILENO)); }

File File::standard_output() { return File(dup(STDOUT_FILENO)); }

std::string temporary_folder() {
  // Read once, so that a child, which has a TMPDIR of its own, names the user's.
  static const std::string folder = [] {
    const char* variable = std::getenv("TMPDIR");
    return variable != nullptr && *variable != 0 ? variable : "/tmp";
  }();
  return folder;
}

void refuse_temporary_folder(int error) {
  const bool full = error == ENOSPC || error == EDQUOT;
  throw JobError(fmt::format("Cannot write to the temporary folder {}: {}. {}", temporary_folder(),
                             std::strerror(error),
                             full ? "Make room there, or set TMPDIR to another folder."
                                  : "Set TMPDIR to a folder that can be written."));
}

File File::create_temporary(std::string& name) {
  name = temporary_folder() + "/centronics-XXXXXX";
  File file(mkstemp(name.data()));
  if (file.descriptor_ < 0) refuse_temporary_folder(errno);
  file.temporary_ = true;
  return file;
}

File File::temporary() {
  std::string name;
  File file = create_temporary(name);
  unlink(name.c_str());
  return file;
}

std::size_t File::read(std::span<char> into) {
  while (!cancel_requested()) {
    const ssize_t count = ::read(descriptor_, into.data(), into.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR)
      throw JobError(fmt::format("Cannot read the document: {}. Print it again.", std::strerror(errno)));
  }
  return 0;
}

void File::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno != EINTR) {
      if (temporary_) refuse_temporary_folder(errno);
      throw JobError(
          fmt::format("Cannot write the job: {}. Check the printer's connection and the free disk space.",
                      std::strerror(errno)));
    }
  }
}

std::string File::head(std::size_t count) {
  rewind();
  std::string bytes(count, 0);
  bytes.resize(read(bytes));
  rewind();
  return bytes;
}

void File::make_rewindable() {
  struct stat status{};
  if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode) && lseek(descriptor_, 0, SEEK_CUR) == 0)
    return;
  *this = copy_rest();
}

File File::copy_from(std::size_t start) {
  seek(static_cast<std::int64_t>(start));
  return copy_rest();
}

File File::copy_rest() {
  File copy = temporary();
  copy_rest_to(copy);
  return copy;
}

void File::copy_rest_to(File& copy) {
  // In bytes. A pipe that never ends must not fill the disk.
  constexpr std::uint64_t largest = std::uint64_t{4} << 30;
  std::vector<char> buffer(1 << 16);
  for (std::uint64_t total = 0; const std::size_t count = read(buffer); total += count) {
    if (total > largest) throw JobError("The document is larger than 4 GiB. Print it in parts.");
    copy.write({buffer.data(), count});
  }
  copy.rewind();
}

void File::seek(std::int64_t place) { lseek(descriptor_, static_cast<off_t>(place), SEEK_SET); }

std::string File::path() const { return fmt::format("/dev/fd/{}", descriptor_); }

std::string File::reopenable_path() {
  if (!named_copy_.empty()) return named_copy_;
  rewind();
  const File second(::open(path().c_str(), O_RDONLY));
  if (second.descriptor_ >= 0 && lseek(second.descriptor_, 1, SEEK_SET) == 1 &&
      lseek(descriptor_, 0, SEEK_CUR) == 0)
    return path();
  rewind();
  File copy = create_temporary(named_copy_);
  copy_rest_to(copy);
  rewind();
  return named_copy_;
}

}  // namespace centronics
