#pragma once

#include "layout/characters/decoder.h"
#include "system/file.h"

namespace centronics {

/// The file must be able to rewind.
class FileText final : public TextSource {
 public:
  explicit FileText(File& file) : file_(file) {}
  std::size_t read(std::span<char> into) override { return file_.read(into); }
  void rewind() override { file_.rewind(); }

 private:
  File& file_;
};

}  // namespace centronics
