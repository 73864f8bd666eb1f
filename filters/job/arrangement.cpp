#include "filters/job/arrangement.h"

#include <algorithm>

#include "system/report.h"

namespace centronics {
namespace {

/// Turning a page costs its type, so it must make the page at least this much larger.
constexpr double worth_turning = 1.02;

Form size_of(const Box& box) { return {box.right - box.left, box.bottom - box.top}; }

double scale_to_fit(const Form& page, const Form& room) {
  return std::min(room.width / page.width, room.length / page.length);
}

/// Landscape means that the long edge lies across, which on a wide form it already does.
int turns_for(const Form& page, const Form& sheet, const JobOptions& options) {
  const Arrangement& asked = options.arrangement;
  if (asked.quarter_turns % 2 == 1) return sheet.is_wide() ? 0 : asked.quarter_turns;
  const Form inked{page.width - 2 * options.first_column(page), page.length};
  const double upright = scale_to_fit(inked, sheet);
  const double turned = scale_to_fit(inked.turned(1), sheet);
  const bool enlarged = asked.scaling == Scaling::fit || asked.scaling == Scaling::fill;
  const bool gains = (enlarged ? turned : std::min(turned, 1.0)) > upright * worth_turning;
  return asked.quarter_turns + (asked.may_turn && page.is_wide() && !sheet.is_wide() && gains ? 1 : 0);
}

struct Division {
  /// As the reader sees it, with the pages upright.
  PageGrid grid;
  int quarter_turns = 0;
};

/// The one that leaves the pages largest.
Division divide(const Form& area, const Form& page, const Arrangement& asked) {
  Division best;
  double largest = 0;
  for (int turns = 0; turns <= (asked.may_turn ? 1 : 0); ++turns) {
    const Form seen = area.turned(turns);
    const double to_beat = largest * worth_turning;
    for (int across = 1; across <= asked.number_up.count; ++across) {
      const int down = asked.number_up.count / across;
      const double scale = scale_to_fit(page, {seen.width / across, seen.length / down});
      if (across * down != asked.number_up.count || scale <= std::max(largest, to_beat)) continue;
      largest = scale;
      best = {{across, down}, turns};
    }
  }
  if (asked.quarter_turns == 2 || (asked.quarter_turns == 3 && best.quarter_turns == 1))
    best.quarter_turns += 2;
  return best;
}

Box room_for(int index, const Box& area, const Division& division, const NumberUp& number_up) {
  PageGrid grid = division.grid;
  GridCell cell = number_up.cell(index, grid);
  for (int turn = 0; turn < division.quarter_turns; ++turn) {
    cell = {cell.row, grid.across - 1 - cell.column};
    grid = {grid.down, grid.across};
  }
  return cell_of(area, grid, cell);
}

Box inside_margins(const Form& sheet, const JobOptions& options) {
  // In inches, each way: less would not hold one character.
  constexpr double least_room = 0.1;
  const TextOptions& margins = options.text;
  const Box printable = printable_area(sheet, options);
  const Box area{std::max(printable.left, margins.left), std::max(printable.top, margins.top),
                 std::min(printable.right, sheet.width - margins.right),
                 std::min(printable.bottom, sheet.length - margins.bottom)};
  if (std::min(size_of(area).width, size_of(area).length) < least_room)
    throw JobError("The margins leave no room for the page. Reduce page-left and its kin, or LeftMargin.");
  return area;
}

}  // namespace

Box printable_area(const Form& paper, const JobOptions& options) {
  const PaperPath& path = options.print.paper_path();
  // The whole of such a sheet is shrunk to the Sprinter's row.
  if (options.model().language == Language::sprinter && paper.width > thermal_paper_width + size_tolerance)
    return {0, 0, paper.width, feed_length(paper)};
  const double strip = options.first_column(paper);
  return {strip + std::max(0.0, -options.left_margin), path.first_line,
          std::min(paper.width - strip, strip + path.reach - options.left_margin), feed_length(paper)};
}

Box cell_of(const Box& area, PageGrid grid, GridCell cell) {
  const double width = size_of(area).width / grid.across;
  const double length = size_of(area).length / grid.down;
  return {area.left + cell.column * width, area.top + cell.row * length,
          area.left + (cell.column + 1) * width, area.top + (cell.row + 1) * length};
}

Slot place_page(const Form& page, int index, const Form& first, const JobOptions& options) {
  const Arrangement& asked = options.arrangement;
  const bool shares_sheet = asked.number_up.count > 1;
  if (!shares_sheet && asked.scaling == Scaling::automatic && !asked.position) {
    const int turns = turns_for(page, options.form(), options);
    const Form size = page.turned(turns);
    const Box whole{0, 0, size.width, size.length};
    return {.sheet = size, .quarter_turns = turns, .page = whole, .room = whole};
  }

  const Form sheet = options.job_names_size ? options.page_size : options.form();
  Slot slot{.sheet = sheet, .alone = false, .starts_sheet = index == 0};
  if (shares_sheet) {
    const Box area = inside_margins(sheet, options);
    const Division division = divide(size_of(area), first, asked);
    slot.quarter_turns = division.quarter_turns;
    slot.room = room_for(index, area, division, asked.number_up);
  } else {
    slot.quarter_turns = turns_for(page, sheet, options);
    slot.room = asked.scaling == Scaling::none ? Box{0, 0, sheet.width, sheet.length}  //
                                               : inside_margins(sheet, options);
  }
  const Form size = page.turned(slot.quarter_turns);
  const Form room = size_of(slot.room);
  if (asked.scaling == Scaling::fill) {
    slot.scale = 1 / scale_to_fit(room, size);
  } else if (shares_sheet || asked.scaling == Scaling::fit) {
    slot.scale = scale_to_fit(size, room);
  } else if (asked.scaling == Scaling::automatic) {
    slot.scale = std::min(1.0, scale_to_fit(size, room));
  }
  // Blank paper above a page would only waste a roll.
  const Position position = asked.position.value_or(Position{0.5, options.print.roll ? 0 : 0.5});
  const double left = slot.room.left + position.across * (room.width - size.width * slot.scale);
  const double top = slot.room.top + position.down * (room.length - size.length * slot.scale);
  slot.page = {left, top, left + size.width * slot.scale, top + size.length * slot.scale};
  return slot;
}

}  // namespace centronics
