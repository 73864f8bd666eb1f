#pragma once

#include "encoder/line_encoder.h"

namespace centronics {

class SprinterEncoder final : public LineEncoder {
 public:
  SprinterEncoder(const PrintSettings& print_settings, ByteSink& sink)
      : LineEncoder(print_settings, sink, print_settings.model->type.spacings.front()) {}

  void finish() override;

 private:
  void begin_form(int lines) override;
  int print_line(std::span<const TextRun> runs) override;
  void feed(int lines) override;
};

}  // namespace centronics
