#pragma once

#include "encoder/line_encoder.h"

namespace centronics {

class Encoder703 final : public LineEncoder {
 public:
  Encoder703(const PrintSettings& print_settings, ByteSink& sink);

 private:
  void begin_form(int lines) override;
  int print_line(std::span<const TextRun> runs) override;
  void feed(int lines) override;
  void end_form(int lines) override;

  /// The length of the form in the vertical format unit; 0 if it holds none of ours.
  int loaded_lines_ = 0;
};

}  // namespace centronics
