#pragma once

#include <sys/types.h>

#include "backend/sender.h"

namespace centronics {

/// A job that lies whole in a file, and is sent so many times.
class FileHost : public JobHost {
 public:
  /// The file must stay open. Throws PortError if it is empty.
  FileHost(int descriptor, int copies);

  std::optional<std::size_t> read(std::span<char> into) final;
  [[nodiscard]] int copy() const final { return static_cast<int>((offset_ - 1) / size_); }

 protected:
  /// In bytes, with the copies.
  [[nodiscard]] off_t total() const { return size_ * copies_; }

 private:
  int descriptor_;
  int copies_;
  off_t size_;
  off_t offset_ = 0;
};

}  // namespace centronics
