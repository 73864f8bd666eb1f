#include "filters/pdf/barcodes.h"

#include "filters/pdf/sheets.h"

namespace centronics {
namespace {

constexpr double points = 72;

pdf::Rect in_points(const Box& box) {
  return {box.left * points, box.top * points, box.right * points, box.bottom * points};
}

void erase(const pdf::Rect& rect, pdf::DrawnPage& page) {
  for (pdf::Image* image : {&page.whole, &page.artwork})
    image->each_pixel(rect, [&](std::size_t at) { image->shades[at] = 0; });
}

}  // namespace

barcode::Plan lift_barcodes(pdf::DrawnPage& page, const Fit& fit, const JobOptions& options) {
  if (!options.redraws_barcodes) return {};
  barcode::Plan plan = barcode::plan_for(
      to_greymap(page.whole), {std::max(0.0, options.left_margin), 0, fit.width, fit.length}, options);
  for (const barcode::Redrawn& code : plan.codes) {
    for (const Box& box : code.old_ink) erase(in_points(box), page);
    page.reserved.push_back(in_points(code.room));
    erase(page.reserved.back(), page);
    // A code may be text in a font of bars.
    const pdf::Rect old = in_points(code.old_ink.front());
    std::erase_if(page.glyphs, [&](const pdf::Glyph& glyph) {
      const pdf::Rect body = glyph.body();
      return old.holds({body.centre(), body.middle(), body.centre(), body.middle()});
    });
  }
  return plan;
}

void stamp_barcodes(const barcode::Plan& plan, const PrintSettings& settings, pdf::TypedForm& form) {
  for (std::size_t at = 0; at < form.reserved.size(); ++at) {
    const Box& room = plan.codes[at].room;
    if (const std::optional<pdf::Rect>& place = form.reserved[at])
      barcode::stamp(plan.codes[at], place->left / points - room.left, place->top / points - room.top,
                     settings, form.page);
  }
}

}  // namespace centronics
