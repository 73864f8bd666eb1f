#pragma once

#include <string>
#include <string_view>

#include "encoder/encoder.h"
#include "system/file.h"

namespace centronics::cli {

/// Makes its file at the first byte, so that a job that is refused leaves an older one as it was.
class OutputFile final : public ByteSink {
 public:
  /// An empty path is standard output. If that is a terminal, it throws JobError with the `remedy`.
  OutputFile(std::string path, const std::string& remedy);

  void write(std::string_view bytes) override;
  [[nodiscard]] bool cancelled() const override;

 private:
  std::string path_;
  File file_{-1};
};

}  // namespace centronics::cli
