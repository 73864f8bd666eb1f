#pragma once

#include <string>

#include "encoder/encoder.h"
#include "encoder/model_350/band.h"
#include "encoder/model_350/generator.h"

namespace centronics {

/// Writes pages as framed C-RAM images. The 350 knows nothing of forms, so the paper's position is kept here.
class Encoder350 final : public Encoder {
 public:
  Encoder350(const PrintSettings& settings, ByteSink& sink) : settings_(settings), sink_(sink) {}

  void print(const Page& page) override;
  void finish() override {}

 private:
  /// Prints a pass, after any font that it needs.
  void print_pass(CramImage image, long step);
  /// Feeds to so many steps from the start of the job, and then prints the image.
  void send(CramImage image, long step);
  void feed_to(long step);
  [[nodiscard]] long step_at(double inches) const;
  void flush();

  PrintSettings settings_;
  ByteSink& sink_;
  std::string bytes_;
  bool started_ = false;
  GeneratorLoader standard_font_{settings_.font_address, false};
  GeneratorLoader dense_font_{settings_.font_address, true};
  /// From the start of the job: the top of the next form in inches, so that no rounding adds up, and the
  /// paper.
  double next_form_ = 0;
  long step_ = 0;
};

}  // namespace centronics
