#include "backend/sprinter_graphics.h"

#include <string>

#include "encoder/sprinter/codes.h"

namespace centronics {
namespace {

using namespace std::chrono_literals;

/// Four rows take 100 to 200 ms. After a late byte they are text: dropped at once, or wrapped into four
/// lines.
constexpr std::size_t piece_bytes = 4 * sprinter::row_bytes;
constexpr Duration too_quick = 60ms;
constexpr Duration too_slow = 600ms;
/// A late byte is noticed within two pieces. As much blank paper stands in for them, which keeps the form
/// about in step, and keeps the dark rows on either side as far apart as they were.
constexpr std::size_t lost_rows = 8;

/// For the last row to print, the timeout to pass and the motor to stop.
constexpr Duration pause_time = 400ms;
/// A cable does not say when its own buffer is empty. This is 1.6 kB at the slowest speed.
constexpr Duration time_to_empty = 2s;

/// After a late byte a blank one is a NUL, which resets the printer to its full speed.
std::string opening_at(int speed) {
  if (speed == sprinter::power_up_speed) return {sprinter::start_graphics};
  return {code::set_speed, static_cast<char>(speed), sprinter::start_graphics};
}

class GraphicsSender {
 public:
  GraphicsSender(int speed, Link& link, const Clock& clock, const GraphicsCallbacks& watch)
      : opening_(opening_at(speed)), link_(link), paced_(*link.paced()), clock_(clock), watch_(watch) {}

  GraphicsOutcome run(std::string_view block, bool sets_speed) {
    for (std::string_view left = sets_speed ? opening_ : block.substr(0, 1); !left.empty();) {
      const bool inside = left.size() == 2;
      const std::size_t count =
          link_.send(left.substr(0, 1), inside ? Boundary::inside_sequence : Boundary::between_sequences);
      left.remove_prefix(count);
      if (count == 0 && (!watch_.waiting() || (watch_.stopping() && !inside))) return plotted_;
    }
    plotted_.count = 1;
    while (plotted_.count < block.size() && !watch_.stopping() && !plotted_.stuck) {
      const std::string_view piece = block.substr(plotted_.count, piece_bytes);
      const Duration start = clock_.now();
      plotted_.count += rush(piece);
      const Duration taken = clock_.now() - start;
      if (!paced_.has_buffer() && !plotted_.stuck && piece.size() == piece_bytes &&
          (taken < too_quick || taken > too_slow))
        start_again();
    }
    pause();
    return plotted_;
  }

 private:
  std::size_t rush(std::string_view rows) {
    std::size_t count = 0;
    for (Duration moved = clock_.now(); count < rows.size() && !plotted_.stuck;) {
      const std::size_t more = paced_.rush(rows.substr(count));
      count += more;
      if (more > 0) {
        moved = clock_.now();
      } else if (clock_.now() - moved > too_slow) {
        plotted_.stuck = !watch_.waiting();
      }
    }
    return count;
  }

  void pause() {
    while (!plotted_.stuck && !link_.drain(Boundary::between_sequences)) plotted_.stuck = !watch_.waiting();
    const Duration end = clock_.now() + pause_time + (paced_.has_buffer() ? time_to_empty : 0s);
    while (!plotted_.stuck && clock_.now() < end) paced_.rest(std::min(longest_wait, end - clock_.now()));
  }

  /// BEL also clears the line that the lost rows have left in the printer's buffer.
  void start_again() {
    plotted_.late = true;
    pause();
    rush(opening_ + std::string((lost_rows - sprinter::starting_rows) * sprinter::row_bytes, '\0'));
  }

  std::string opening_;
  Link& link_;
  PacedLink& paced_;
  const Clock& clock_;
  const GraphicsCallbacks& watch_;
  GraphicsOutcome plotted_;
};

}  // namespace

GraphicsOutcome send_graphics(const CheckedBytes& picture, Link& link, const Clock& clock,
                              const GraphicsCallbacks& watch) {
  return GraphicsSender(picture.speed, link, clock, watch).run(picture.bytes, picture.speed_in_doubt);
}

}  // namespace centronics
