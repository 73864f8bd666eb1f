#include "filters/barcode/plan.h"

#include <algorithm>
#include <array>
#include <cstdio>

#include "filters/barcode/candidates.h"
#include "filters/barcode/symbols.h"
#include "system/child.h"
#include "system/packing.h"

namespace centronics::barcode {
namespace {

std::string pack(const Plan& plan) {
  std::string bytes;
  pack_values(bytes, plan.lacks_room, plan.has_unread, plan.codes.size());
  for (const Redrawn& code : plan.codes) {
    pack_values(bytes, code.left, code.top, code.room, code.dots.width(), code.dots.height(),
                code.old_ink.size());
    for (const Box& box : code.old_ink) pack_values(bytes, box);
    for (int y = 0; y < code.dots.height(); ++y)
      bytes.append(code.dots.row(y).begin(), code.dots.row(y).end());
  }
  return bytes;
}

Plan unpack(std::string_view bytes) {
  Plan plan;
  std::size_t count = 0;
  unpack_values(bytes, plan.lacks_room, plan.has_unread, count);
  plan.codes.resize(count);
  for (Redrawn& code : plan.codes) {
    int width = 0;
    int height = 0;
    unpack_values(bytes, code.left, code.top, code.room, width, height, count);
    code.old_ink.resize(count);
    for (Box& box : code.old_ink) unpack_values(bytes, box);
    const std::string_view dots = bytes.substr(0, static_cast<std::size_t>(width) * height);
    code.dots = Bitmap(width, height, {dots.begin(), dots.end()});
    bytes.remove_prefix(dots.size());
  }
  return plan;
}

}  // namespace

Plan plan_for(const Greymap& page, const Box& bounds, const JobOptions& options) {
  if (!options.redraws_barcodes || !can_read_symbols()) return {};
  std::vector<Box> parts = find_dense_parts(page);
  // In inches: what is cut off by this much cannot be printed, however large the page that it came from.
  constexpr double overhang = 0.5;
  for (Box& part : parts) {
    part = {std::max(part.left, bounds.left - overhang), std::max(part.top, bounds.top - overhang),
            std::min(part.right, bounds.right + overhang), std::min(part.bottom, bounds.bottom + overhang)};
  }
  // In inches: the smallest code, with some paper round it.
  constexpr double least_side = 1.0 / 3;
  std::erase_if(parts, [](const Box& part) {
    return part.right - part.left < least_side || part.bottom - part.top < least_side;
  });
  if (parts.empty()) return {};
  try {
    Child child([&] {
      const std::string bytes = pack(search(page, parts, options.model().grid, bounds));
      return std::fwrite(bytes.data(), 1, bytes.size(), stdout) == bytes.size() ? 0 : 1;
    });
    std::string bytes;
    std::array<char, 4096> buffer{};
    while (const std::size_t count = child.read(buffer)) bytes.append(buffer.data(), count);
    return child.succeeded() ? unpack(bytes) : Plan{.has_unread = true};
  } catch (const JobError&) {
    // The page can still be printed as it is.
    return {.has_unread = true};
  }
}

void warn_of_doubts(const Plan& plan, Reporter& reporter) {
  if (plan.lacks_room) {
    reporter.warn(
        "A barcode has no room to be redrawn in the printer's dots, so it prints as it is and may not scan. "
        "Leave more blank paper round it.");
  }
  if (plan.has_unread) {
    reporter.warn(
        "A barcode could not be redrawn in the printer's dots, so it prints as it is and may not scan. Make "
        "it "
        "larger, and square to the page.");
  }
}

void stamp(const Redrawn& code, double right, double down, const PrintSettings& settings, Page& page) {
  if (page.dots.width() == 0) page.dots = Bitmap(settings.columns(), settings.rows(page.length));
  const int left = code.left + nearest(right * settings.model->grid.across);
  const int top = code.top + nearest(down * settings.model->grid.down);
  for (int y = 0; y < code.dots.height(); ++y) {
    for (int x = 0; x < code.dots.width(); ++x) {
      if (code.dots.at(x, y))
        page.dots.set((left + x) * (settings.half_columns ? 2 : 1),
                      (top + y) * (settings.half_rows() ? 2 : 1));
    }
  }
  page.one_way = true;
}

}  // namespace centronics::barcode
