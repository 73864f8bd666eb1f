#pragma once

#include "encoder/encoder.h"
#include "system/cancel.h"
#include "system/file.h"

namespace centronics {

/// Sends printer-ready bytes to a file, and stops the encoder when the job is cancelled.
class FileSink final : public ByteSink {
 public:
  explicit FileSink(File& file) : file_(file) {}
  void write(std::string_view bytes) override { file_.write(bytes); }
  [[nodiscard]] bool cancelled() const override { return cancel_requested(); }

 private:
  File& file_;
};

}  // namespace centronics
