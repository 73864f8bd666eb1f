#include "encoder/model_350/tracker.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "controller/check.h"
#include "controller/frame_reader.h"
#include "encoder/model_350/frame.h"
#include "encoder/model_350/page_plan.h"

namespace centronics {
namespace {

/// A job that does not eject ends one ordinary line below its last print.
constexpr int lines_an_inch = 6;

cram::Image view(std::string_view bytes) {
  return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

}  // namespace

Boundary Tracker350::follow(char byte) {
  frame_ += byte;
  if (frame_.size() < cram::frame_header + view(frame_).word(1) + cram::frame_trailer)
    return Boundary::inside_sequence;
  obey();
  frame_.clear();
  return Boundary::line_end;
}

void Tracker350::obey() {
  const cram::Image image = view(std::string_view(frame_).substr(cram::frame_header));
  if (image.has(cram::density, cram::load_font)) return;
  const auto move = [&](std::size_t reverse, std::size_t forward) {
    steps_ += static_cast<long>(image.word(forward)) - static_cast<long>(image.word(reverse));
  };
  cut_sheets_ = image.has(cram::options, cram::cut_sheet);
  move(cram::reverse_before, cram::forward_before);
  if (image.has(cram::command, cram::print)) printed_at_ = std::max(printed_at_.value_or(steps_), steps_);
  move(cram::reverse_after, cram::forward_after);
  if (cram::asks_for_sheet(image)) ++sheets_asked_;
}

std::string Tracker350::closing() {
  const int per_inch = steps_an_inch(cut_sheets_);
  long target = steps_;
  if (eject_ || cut_sheets_) {
    const double form = form_length_ * per_inch;
    const long passed = std::max(steps_, printed_at_ ? *printed_at_ + 1 : steps_);
    target = std::lround(std::ceil((static_cast<double>(passed) - top_of_form_tolerance) / form) * form);
  } else if (printed_at_) {
    target = std::max(steps_, *printed_at_ + per_inch / lines_an_inch);
  }
  std::string bytes;
  for (long left = std::max(0L, target - steps_); left > 0 || bytes.empty(); left -= cram::max_steps) {
    const long steps = std::min<long>(left, cram::max_steps);
    std::array<std::uint8_t, cram::data> image{};
    image[cram::forward_before] = static_cast<std::uint8_t>(steps & 0xFF);
    image[cram::forward_before + 1] = static_cast<std::uint8_t>(steps >> 8);
    image[cram::command] = cram::home;
    image[cram::options] = cut_sheets_ ? cram::cut_sheet : 0;
    append_frame(bytes, image);
  }
  return bytes;
}

}  // namespace centronics
