#include "encoder/model_703/encoder.h"

#include "encoder/codes.h"
#include "encoder/passes.h"
#include "encoder/vertical_format.h"

namespace centronics {
namespace {

/// No more lines than this are as short to send as line feeds.
constexpr int bytes_a_skip = 2;

}  // namespace

Encoder703::Encoder703(const PrintSettings& print_settings, ByteSink& sink)
    : LineEncoder(print_settings, sink,
                  {1 / print_settings.switched_spacing.inches(), print_settings.switched_spacing}) {}

void Encoder703::begin_form(int lines) {
  if (!started() && settings.select_first) bytes += code::select;
  // Prints whatever a broken job left in the buffer. With automatic LF it might feed even an empty one.
  if (!started() && !settings.auto_line_feed) bytes += code::carriage_return;
  if (!settings.vertical_format || !settings.eject || lines == loaded_lines_) return;
  bytes += vertical_format::load(lines);
  loaded_lines_ = lines;
}

int Encoder703::print_line(std::span<const TextRun> runs) {
  for (const Pass& pass : plan_passes(runs, settings)) {
    // Elongation lasts for one print (703 specification, 3.2.4.8).
    if (pass.runs.front()->pitch != settings.fitted_pitch) bytes += code::shift_out;
    const std::string line = spaced_out(pass);
    bytes += line;
    // A full buffer prints by itself (3.2.4.2), and a CR after it might feed again.
    if (line.size() != line_capacity_703 || !settings.auto_line_feed) bytes += code::carriage_return;
  }
  return settings.auto_line_feed ? 1 : 0;
}

void Encoder703::feed(int lines) {
  if (loaded_lines_ > 0 && lines > bytes_a_skip) {
    bytes += vertical_format::skip(lines);
  } else {
    bytes.append(lines, code::line_feed);
  }
}

void Encoder703::end_form(int lines) {
  // Without a loaded unit FF assumes 66 or 72 lines, and a top of form that we cannot set.
  if (loaded_lines_ > 0 && lines > 0) {
    bytes += code::form_feed;
  } else {
    feed(lines);
  }
}

}  // namespace centronics
