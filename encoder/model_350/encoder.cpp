#include "encoder/model_350/encoder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "controller/check.h"
#include "controller/cram.h"
#include "encoder/model_350/frame.h"
#include "encoder/model_350/page_plan.h"

namespace centronics {

void Encoder350::print(const Page& page) {
  if (sink_.cancelled()) return;
  const long top = step_at(next_form_);
  next_form_ += page.length;
  const bool needs_sheet = settings_.cut_sheets && !page.continues_form;
  if (!std::exchange(started_, true) || needs_sheet) {
    // The head stands wherever it was left or pushed, and the printer counts its columns from home.
    CramImage start(cram::data);
    start[cram::command] = needs_sheet ? cram::next_sheet : cram::home;
    send(start, top);
  }
  bool marked = false;
  for (PlacedPass& pass : plan_page(page, settings_)) {
    if (sink_.cancelled()) break;
    print_pass(std::move(pass.image), top + pass.step);
    marked = true;
    if (bytes_.size() >= worth_a_write) flush();
  }
  if (settings_.eject) {
    feed_to(step_at(next_form_));
  } else {
    // The next job starts clear of this one's last line.
    const long past_ink =
        marked ? step_ + step_at((page.grid ? page.grid->spacing : six_lpi).inches()) : step_;
    const long used = sink_.cancelled() ? 0 : top + step_at(page.used.inches());
    feed_to(std::min(step_at(next_form_), page.grid && !sink_.cancelled() ? used : std::max(past_ink, used)));
  }
  flush();
}

void Encoder350::print_pass(CramImage image, long step) {
  if (!cram::prints_characters(image)) return send(std::move(image), step);
  GeneratorLoader& font = (image[cram::density] & cram::high_density) != 0 ? dense_font_ : standard_font_;
  for (CramImage& part : font.images_for(image)) {
    if (cram::prints_characters(part)) {
      send(std::move(part), step);
    } else {
      append_frame(bytes_, part);
    }
  }
}

void Encoder350::send(CramImage image, long step) {
  const auto write = [&](CramImage& frame, long steps) {
    frame[cram::forward_before] = static_cast<std::uint8_t>(steps & 0xFF);
    frame[cram::forward_before + 1] = static_cast<std::uint8_t>(steps >> 8);
    frame[cram::options] = settings_.cut_sheets ? cram::cut_sheet : 0;
    append_frame(bytes_, frame);
    step_ += steps;
  };
  while (std::cmp_greater(step - step_, cram::max_steps)) {
    CramImage feed(cram::data);
    write(feed, cram::max_steps);
  }
  write(image, std::max(0L, step - step_));
}

void Encoder350::feed_to(long step) {
  if (step > step_) send(CramImage(cram::data), step);
}

long Encoder350::step_at(double inches) const {
  return std::lround(inches * steps_an_inch(settings_.cut_sheets));
}

void Encoder350::flush() {
  if (!bytes_.empty()) sink_.write(bytes_);
  bytes_.clear();
}

}  // namespace centronics
