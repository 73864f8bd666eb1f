#pragma once

#include "encoder/line_encoder.h"
#include "encoder/sprinter/plotter.h"

namespace centronics {

class SprinterEncoder final : public LineEncoder {
 public:
  SprinterEncoder(const PrintSettings& print_settings, ByteSink& sink)
      : LineEncoder(print_settings, sink, print_settings.model->type.spacings.front()) {}

  /// A page is dots or text, never both.
  void print(const Page& page) override;
  void finish() override;

 private:
  void begin_form(int lines) override;
  int print_line(std::span<const TextRun> runs) override;
  void feed(int lines) override;

  void print_picture(const Page& page);
  [[nodiscard]] int speed_for(const Bitmap& dots) const;

  int usual_speed_ = settings.speed != 0 ? settings.speed : sprinter::power_up_speed;
  sprinter::Plotter plotter_{bytes, usual_speed_, settings.stopping_rows};
  /// What is left of the last picture's form, which a job that does not eject feeds only before another page.
  int rest_of_form_ = 0;
};

}  // namespace centronics
