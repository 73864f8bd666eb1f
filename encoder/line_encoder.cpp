#include "encoder/line_encoder.h"

#include "encoder/passes.h"

namespace centronics {

void LineEncoder::print(const Page& page) {
  if (sink_.cancelled()) return;
  const Steps step = spacing_.steps;
  const Steps inked = page.runs.empty() ? step : page.runs.back().y + step;
  lines_ = open_form(page, step, inked) / step;
  line_ = 0;
  for (int line = 0; line < lines_ && !sink_.cancelled(); ++line) {
    const auto runs = runs_between(page, step * line, step * (line + 1));
    if (runs.empty()) continue;
    feed_to(line);
    line_ += print_line(runs);
    feed_to(line + 1);
    if (bytes.size() >= worth_a_write) flush();
  }
  if (settings.roll || !settings.eject) {
    if (!sink_.cancelled()) feed_to(std::min(lines_, page.used / step));
  } else {
    finish_form();
  }
  flush();
}

Steps LineEncoder::open_form(const Page& page, Steps unit, Steps least) {
  finish_form();
  const Steps length =
      ruler_.next(page.length * spacing_.lines_per_inch * spacing_.steps.inches(), unit, least);
  begin_form(length / spacing_.steps);
  started_ = true;
  return length;
}

void LineEncoder::finish() { flush(); }

void LineEncoder::feed_to(int line) {
  if (line <= line_) return;
  feed(line - line_);
  line_ = line;
}

void LineEncoder::finish_form() {
  if (lines_ > 0 && !settings.roll) end_form(lines_ - line_);
  lines_ = 0;
}

void LineEncoder::flush() {
  if (!bytes.empty()) sink_.write(bytes);
  bytes.clear();
}

}  // namespace centronics
