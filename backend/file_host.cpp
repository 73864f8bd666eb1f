#include "backend/file_host.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

namespace centronics {

FileHost::FileHost(int descriptor, int copies)
    : descriptor_(descriptor), copies_(copies), size_(lseek(descriptor, 0, SEEK_END)) {
  if (size_ <= 0)
    throw PortError(PortError::Kind::bad_job, "The file is empty. Check that it was saved whole.");
}

std::optional<std::size_t> FileHost::read(std::span<char> into) {
  if (offset_ == total()) return 0;
  const off_t at = offset_ % size_;
  const auto wanted = static_cast<std::size_t>(std::min<off_t>(std::ssize(into), size_ - at));
  const ssize_t count = pread(descriptor_, into.data(), wanted, at);
  if (count < 0 && errno == EINTR) return std::nullopt;
  if (count <= 0) {
    throw PortError(PortError::Kind::bad_job,
                    fmt::format("Cannot read the job: {}. Check the top of form, and print it again.",
                                count == 0 ? "its file has shrunk" : std::strerror(errno)));
  }
  offset_ += count;
  return count;
}

}  // namespace centronics
