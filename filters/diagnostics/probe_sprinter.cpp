#include "filters/diagnostics/probe_sprinter.h"

#include "encoder/sprinter/codes.h"
#include "filters/diagnostics/test_page.h"

namespace centronics {
namespace {

/// Text has the rows and columns of graphics, and unlike them prints on either link.
void dots_an_inch(ProbePaper& paper) {
  constexpr int lines = sprinter_probe::frame_rows / sprinter::line_rows;
  paper.ask("A10. Are there 72 dots an inch each way? Measure this frame.", lines + 1);
  const std::string edge(40, 'H');
  paper.line(edge);
  for (int line = 1; line < lines; ++line) paper.line("H" + std::string(38, ' ') + "H");
  paper.line(edge);
  paper.say(
      "YES: it is 98 mm wide, and 63.5 mm from the top of the first line to the top of the last. If not, "
      "answer with both, as in 96x61.");
}

void stopping_rows(ProbePaper& paper, bool tried) {
  paper.ask("A24. Does the paper stop with a picture's last row?", 2);
  if (!tried) {
    paper.say("Not tested: it needs a parallel port of this driver's backend.");
    return;
  }
  std::string bar(sprinter::row_bytes / 4, '\x7F');
  bar.resize(sprinter::row_bytes);
  std::string pictures;
  for (int picture = 0; picture <= sprinter_probe::gaps; ++picture) {
    pictures += sprinter::start_graphics + bar;
    // Two more rows make two lines of it.
    if (picture == sprinter_probe::gaps) pictures.append(2 * sprinter::row_bytes, '\0');
    pictures += sprinter::pause_mark;
  }
  paper.raw(pictures, 2);
  paper.say("YES: it is 5 mm from the first bar to the last. If not, answer with the millimetres.");
}

}  // namespace

void probe_sprinter(ProbePaper& paper, std::string_view device) {
  dots_an_inch(paper);
  stopping_rows(paper, is_parallel(device) && !device.starts_with("usb:"));
}

}  // namespace centronics
