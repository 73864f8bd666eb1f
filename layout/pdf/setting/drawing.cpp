#include "layout/pdf/setting/drawing.h"

#include "layout/pdf/setting/neighbours.h"
#include "layout/pdf/structure/lifting.h"

namespace centronics::pdf {
namespace {

/// In points: round type on a dark ground, so that the two do not run together.
constexpr double window_margin = 1.5;
/// In points: a drawn rule lies this much lower than an underline if the next row leaves room.
constexpr double rule_clearance = 1.5;
/// The 350 prints at full speed if no pin fires twice running, nor in the last three of each ten columns
/// (specification, 5.3.2).
constexpr int cell_columns_350 = 10;
constexpr int fast_columns_350 = 7;

/// With its pixels on the page's own, so that what does not move is copied as it is.
Image blank_form(const Image& page, const Limits& limits) {
  const double scale = page.pixels_per_point;
  Image form{.pixels_per_point = scale,
             .left = page.left - std::ceil(page.left * scale) / scale,
             .top = page.top - std::ceil(page.top * scale) / scale};
  form.width = static_cast<int>(std::ceil((points(limits.width) - form.left) * scale));
  form.height = static_cast<int>(std::ceil((points(limits.length) - form.top) * scale));
  form.shades.resize(static_cast<std::size_t>(form.width) * form.height);
  return form;
}

void copy(const Image& from, const Rect& rect, const Shift& shift, Image& onto) {
  const int dx = static_cast<int>(std::lround((shift.right + from.left - onto.left) * from.pixels_per_point));
  const int dy = static_cast<int>(std::lround((shift.down + from.top - onto.top) * from.pixels_per_point));
  const int left = std::max(from.column(rect.left), -dx);
  const int right = std::min(from.column(rect.right), onto.width - dx);
  for (int y = std::max(from.row(rect.top), -dy);
       y < std::min(from.row(rect.bottom), onto.height - dy) && left < right; ++y) {
    std::uint8_t* target = onto.line(y + dy) + (left + dx);
    std::transform(from.line(y) + left, from.line(y) + right, target, target,
                   [](std::uint8_t a, std::uint8_t b) { return a > b ? a : b; });
  }
}

/// Type cannot be white, so on a dark ground it gets a window. Pale dots under it would only blur it.
void clear_ground(const Rect& box, int ground, Image& form) {
  const bool window = ground > faint_contrast;
  const Rect rect =
      window ? Rect{box.left - window_margin, box.top, box.right, box.top + type_height}.grown(window_margin)
             : box;
  form.each_pixel(rect, [&](std::size_t at) {
    if (window || form.shades[at] <= darkest_tint) form.shades[at] = 0;
  });
}

}  // namespace

Image draw_pictures(const DrawnPage& drawn, const Image& graphics, const Content& content,
                    const Limits& limits, const Layout& layout, const FormPart& part) {
  Image form = blank_form(graphics, limits);
  const double origin = points(part.origin);
  for (std::size_t at = 0; at < content.pictures.size(); ++at) {
    if (part.has(height_of_picture(at, content, layout)))
      copy(graphics, content.pictures[at].bounds, {layout.shifts[at].right, layout.shifts[at].down - origin},
           form);
  }
  for (const Line& line : layout.lines) {
    if (part.has(layout.rows[line.row].y))
      clear_ground(layout.box_of(line).moved(0, -origin), content.blocks[line.block].lines.front()->ground,
                   form);
  }
  for (const Line& line : layout.lines) {
    for (const PlacedWord& placed : line.words) {
      if (!placed.word->cells.empty() || !part.has(layout.rows[line.row].y)) continue;
      paste_word(drawn, *placed.word, points(line.x + placed.offset) - placed.word->left(),
                 layout.box_of(line).bottom - origin - placed.baseline, form);
    }
  }
  return form;
}

void draw_rules(const Content& content, const Layout& layout, const FormPart& part,
                const PrintSettings& settings, Page& page) {
  const DotGrid grid = settings.grid();
  if (page.dots.width() == 0) page.dots = Bitmap(settings.columns(), settings.rows(page.length));
  const bool is_350 = settings.model->language == Language::model_350;
  const int stride = is_350 || settings.half_columns ? 2 : 1;
  const auto column = [&](Ticks x) { return static_cast<int>(x.inches() * grid.across) / stride * stride; };
  const auto dot_row = [&](Steps y) {
    return static_cast<int>(std::lround((y - part.origin).inches() * grid.down));
  };
  const auto below = [&](std::size_t row) {
    const Steps y = layout.rows[row].y;
    const bool roomy = row + 1 == layout.rows.size() || layout.rows[row + 1].y - y >= six_lpi;
    const Steps lowest = part.origin + Steps::from_inches(page.dots.height() / grid.down) - steps(1);
    return std::min(lowest, y + steps(underline_depth + (roomy ? rule_clearance : 0)));
  };
  for (std::size_t at = 0; at < content.rules.size(); ++at) {
    const PlacedRule& rule = layout.rules[at];
    const Ticks half{rule.pitch.count / 2};
    if (content.rules[at].upright) {
      int x = column(rule.left + half);
      if (is_350 && x % cell_columns_350 >= fast_columns_350) x -= stride;
      for (std::size_t row = rule.top_row + 1; row <= rule.bottom_row; ++row) {
        const std::vector<std::size_t> uprights = uprights_in(row, content, layout);
        if (!part.has(layout.rows[row].y) || std::ranges::count(uprights, at) == 0) continue;
        const Steps top = rule.starts_low && row == rule.top_row + 1 ? layout.rows[row].y : below(row - 1);
        for (int y = dot_row(std::max(top, part.first)); y <= dot_row(below(row)); ++y) page.dots.set(x, y);
      }
    } else if (part.has(layout.rows[rule.top_row].y)) {
      for (int x = column(rule.left + half); x <= column(rule.right - half); x += stride)
        page.dots.set(x, dot_row(below(rule.top_row)));
    }
  }
}

}  // namespace centronics::pdf
