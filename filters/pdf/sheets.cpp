#include "filters/pdf/sheets.h"

#include <algorithm>
#include <cmath>

#include "filters/options/table.h"
#include "layout/pdf/moving.h"

namespace centronics {
namespace {

constexpr double points = 72;

struct PixelBox {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;
};

PixelBox pixels_of(const Box& box, DotGrid dpi) {
  const auto nearest = [](double pixels) { return static_cast<int>(std::lround(pixels)); };
  return {nearest(box.left * dpi.across), nearest(box.top * dpi.down), nearest(box.right * dpi.across),
          nearest(box.bottom * dpi.down)};
}

Box overlap(const Box& a, const Box& b) {
  return {std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right),
          std::min(a.bottom, b.bottom)};
}

/// True if ink lies beyond the room by more than the pixel that rounding may cost.
bool copy(const pdf::Image& page, const PixelBox& place, const PixelBox& room, pdf::Image& sheet) {
  bool lost = false;
  for (int y = 0; y < page.height; ++y) {
    for (int x = 0; x < page.width; ++x) {
      const Shade shade = page.line(y)[x];
      if (shade == 0) continue;
      const int column = std::clamp(place.left + x, room.left, std::min(room.right, sheet.width) - 1);
      const int row = std::clamp(place.top + y, room.top, std::min(room.bottom, sheet.height) - 1);
      const int beyond = std::max(std::abs(column - place.left - x), std::abs(row - place.top - y));
      if (beyond == 0) sheet.line(row)[column] = shade;
      lost = lost || (beyond > 1 && shade > haze);
    }
  }
  return lost;
}

void draw_border(const Box& page, const Arrangement& asked, DotGrid dpi, pdf::Image& image) {
  // In inches: a dot, and enough to keep neighbours' frames apart.
  const double thickness = (asked.thick_border ? 2 : 1) / points;
  const double inset = 2.25 / points;
  const auto fill = [&](const Box& box) {
    const PixelBox at = pixels_of(box, dpi);
    for (int y = std::max(at.top, 0); y < std::min(std::max(at.bottom, at.top + 1), image.height); ++y) {
      for (int x = std::max(at.left, 0); x < std::min(std::max(at.right, at.left + 1), image.width); ++x)
        image.line(y)[x] = 255;
    }
  };
  for (int line = 0; line < asked.border_lines; ++line) {
    const double in = inset + line * (thickness + inset);
    const Box frame{page.left + in, page.top + in, page.right - in, page.bottom - in};
    fill({frame.left, frame.top, frame.right, frame.top + thickness});
    fill({frame.left, frame.bottom - thickness, frame.right, frame.bottom});
    fill({frame.left, frame.top, frame.left + thickness, frame.bottom});
    fill({frame.right - thickness, frame.top, frame.right, frame.bottom});
  }
}

/// Mirrored text can only be dots.
void mirror(pdf::DrawnPage& page) {
  for (int y = 0; y < page.whole.height; ++y) std::reverse(page.whole.line(y), page.whole.line(y + 1));
  page.artwork = page.whole;
  page.glyphs.clear();
}

}  // namespace

Greymap to_greymap(const pdf::Image& image) {
  const double dpi = image.pixels_per_point * points;
  Greymap shades({dpi, dpi, image.left / points, image.top / points});
  for (int y = 0; y < image.height; ++y)
    shades.add_row({image.line(y), static_cast<std::size_t>(image.width)}, false);
  return shades;
}

Greymap DrawnSheet::shades() const {
  Greymap all({dpi.across, dpi.down});
  for (int y = 0; y < drawn.whole.height; ++y)
    all.add_row({drawn.whole.line(y), static_cast<std::size_t>(drawn.whole.width)}, false);
  return all;
}

PdfSheets::PdfSheets(PreparedPdf& pdf, bool with_text, const JobOptions& options, Reporter& reporter)
    : pages_(pdf.pages),
      arrangement_(options.arrangement),
      reporter_(reporter),
      with_text_(with_text),
      dpi_(with_text ? DotGrid{fine_resolution, fine_resolution} : options.resolution),
      renderer_(pdf.file, dpi_, with_text) {}

pdf::Image PdfSheets::blank_image(const Form& size) const {
  const PixelBox whole = pixels_of({0, 0, size.width, size.length}, dpi_);
  return {.width = whole.right,
          .height = whole.bottom,
          .pixels_per_point = dpi_.across / points,
          .shades = std::vector<Shade>(static_cast<std::size_t>(whole.right) * whole.bottom)};
}

void PdfSheets::paste(pdf::DrawnPage page, const Slot& slot, DrawnSheet& sheet) {
  const PixelBox place = pixels_of(slot.page, dpi_);
  const PixelBox room = pixels_of(slot.room, dpi_);
  if (copy(page.whole, place, room, sheet.drawn.whole))
    reporter_.warn("Part of a page is cut off, as print-scaling asks. Use print-scaling=auto for all of it.");
  copy(page.artwork, place, room, sheet.drawn.artwork);
  const Box shown = overlap(slot.page, slot.room);
  for (pdf::Glyph& glyph : page.glyphs) {
    move_glyph(glyph, 1, place.left / dpi_.across * points, place.top / dpi_.down * points);
    glyph.font += static_cast<int>(sheet.drawn.fonts.size());
    // What was cropped off must not be matched with a neighbour's ink.
    const pdf::Rect body = glyph.body();
    if (!overlap(shown, {body.left / points, body.top / points, body.right / points, body.bottom / points})
             .empty())
      sheet.drawn.glyphs.push_back(std::move(glyph));
  }
  sheet.drawn.fonts.insert(sheet.drawn.fonts.end(), page.fonts.begin(), page.fonts.end());
}

std::optional<DrawnSheet> PdfSheets::next() {
  if (next_ == pages_.size()) {
    renderer_.finish(reporter_);
    return std::nullopt;
  }
  DrawnSheet sheet{pages_[next_].slot.sheet, dpi_};
  do {
    const auto& [slot, reduction, zoom, number] = pages_[next_++];
    auto page = renderer_.next(zoom, number);
    if (!page) return std::nullopt;
    if (slot.alone) {
      sheet.dpi = {dpi_.across * reduction, dpi_.down * reduction};
      sheet.drawn = std::move(*page);
      move_page(sheet.drawn, 1 / reduction, 0, 0);
    } else {
      if (slot.starts_sheet)
        sheet.drawn = {blank_image(slot.sheet), blank_image(with_text_ ? slot.sheet : Form{})};
      paste(std::move(*page), slot, sheet);
    }
    for (pdf::Image* image : {&sheet.drawn.whole, &sheet.drawn.artwork})
      draw_border(overlap(slot.page, slot.room), arrangement_, sheet.dpi, *image);
  } while (next_ < pages_.size() && !pages_[next_].slot.starts_sheet);
  sheet.last_page = next_ - 1;
  if (arrangement_.mirror) mirror(sheet.drawn);
  return sheet;
}

}  // namespace centronics
