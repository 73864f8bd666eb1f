#include "emulator/picture.h"

#include <cairo-pdf.h>
#include <cairo.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <stdexcept>

#include "emulator/dot_font.h"
#include "emulator/mechanism.h"

namespace centronics::emulator {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;
using Context = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

constexpr double dot_width = 0.016;
constexpr double points_per_inch = 72;
/// Keeps a mark that lies exactly on a fold from being rounded onto the form before.
constexpr double hair = 1e-6;
/// The share of a character's width between two of its columns.
constexpr double column_share = 0.105;
constexpr double underline_spacing = 0.01;

int to_int(double whole) {
  return static_cast<int>(std::clamp<double>(whole, 0, std::numeric_limits<int>::max() - 1));
}

int form_at(double y, const Stock& stock) { return to_int(std::floor((y + hair) / stock.length)); }

void add_matrix(const Glyph& glyph, const Matrix& matrix, std::vector<Dot>& ink) {
  double x = glyph.x;
  for (const unsigned pins : matrix.columns) {
    for (int row = 0; row < font_rows; ++row) {
      if ((pins >> row & 1) != 0) ink.push_back({.x = x, .y = glyph.y + row * matrix.row_spacing});
    }
    x += matrix.column_spacing;
  }
}

void add_stand_in(const Glyph& glyph, std::vector<Dot>& ink) {
  const DotPattern& pattern = dot_pattern(glyph.character);
  const double step = glyph.width * column_share;
  const auto fires = [&](int column, int row) {
    return column < font_columns && row < font_rows && (pattern[column] >> row & 1) != 0;
  };
  for (int column = 0; column < font_columns; ++column) {
    for (int row = 0; row < font_rows; ++row) {
      if (!fires(column, row)) continue;
      const Dot dot{.x = glyph.x + column * step, .y = glyph.y + row * pin_pitch};
      ink.push_back(dot);
      // Expanded type strikes each column twice, and a second pass falls between the rows of the first.
      if (step > dot_width) ink.push_back({.x = dot.x + step / 2, .y = dot.y});
      if (glyph.multipass) ink.push_back({.x = dot.x, .y = dot.y + pin_pitch / 2});
    }
  }
}

void add_glyph(const Glyph& glyph, std::vector<Dot>& ink) {
  if (glyph.matrix) {
    add_matrix(glyph, *glyph.matrix, ink);
  } else {
    add_stand_in(glyph, ink);
  }
  if (!glyph.underlined) return;
  const int count = to_int(std::ceil(glyph.width / underline_spacing - hair));
  for (int i = 0; i < count; ++i) {
    ink.push_back(
        {.x = glyph.x + glyph.width * i / count, .y = glyph.y + (font_rows - 1) * row_spacing(glyph)});
  }
}

/// Paints white paper and its ink, at `scale` device units an inch.
void paint(cairo_surface_t* surface, const std::vector<Dot>& ink, double scale) {
  const Context context(cairo_create(surface), cairo_destroy);
  cairo_t* const pen = context.get();
  cairo_set_source_rgb(pen, 1, 1, 1);
  cairo_paint(pen);
  cairo_set_source_rgb(pen, 0, 0, 0);
  // A stroke of no length with round caps is a dot, and a quarter of a circle's bytes in a PDF.
  cairo_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_width(pen, dot_width * scale);
  // Cairo slows down sharply on one path of very many shapes.
  constexpr int dots_per_path = 256;
  int dots = 0;
  for (const Dot& dot : ink) {
    // Half a dot in, so that the first row and column lie whole on the paper.
    cairo_move_to(pen, (dot.x + dot_width / 2) * scale, (dot.y + dot_width / 2) * scale);
    cairo_rel_line_to(pen, 0, 0);
    if (++dots % dots_per_path == 0) cairo_stroke(pen);
  }
  cairo_stroke(pen);
}

void check(cairo_status_t status, const std::string& path) {
  if (status == CAIRO_STATUS_SUCCESS) return;
  const char* const remedy = status == CAIRO_STATUS_INVALID_SIZE
                                 ? "Choose a smaller size or resolution."
                                 : "Check that its folder exists and can be written.";
  throw std::runtime_error(
      fmt::format("Cannot write {}: {}. {}", path, cairo_status_to_string(status), remedy));
}

}  // namespace

int count_forms(const Paper& paper, const Stock& stock) {
  if (const bool has_size = stock.width > 0 && stock.length > 0; !has_size) {
    throw std::invalid_argument("The paper has no size. Give a width and a length above zero.");
  }
  double lowest = 0;
  for (const Dot& dot : paper.dots) lowest = std::max(lowest, dot.y);
  for (const Glyph& glyph : paper.glyphs) lowest = std::max(lowest, glyph.y);
  return std::max(form_at(lowest, stock) + 1, to_int(std::ceil((paper.fed - hair) / stock.length)));
}

Picture::Picture(const Paper& paper, const Stock& stock) : stock_(stock), forms_(count_forms(paper, stock)) {
  for (const Dot& dot : paper.dots) marks_[form_at(dot.y, stock)].dots.push_back(&dot);
  for (const Glyph& glyph : paper.glyphs) {
    const int top = form_at(glyph.y, stock);
    const int bottom = form_at(glyph.y + (font_rows - 1) * row_spacing(glyph), stock);
    marks_[top].glyphs.push_back(&glyph);
    if (bottom != top) marks_[bottom].glyphs.push_back(&glyph);
  }
}

std::vector<Dot> Picture::ink(int form) const {
  std::vector<Dot> dots;
  const auto found = marks_.find(form);
  if (found == marks_.end()) return dots;
  for (const Dot* dot : found->second.dots) dots.push_back(*dot);
  for (const Glyph* glyph : found->second.glyphs) add_glyph(*glyph, dots);
  for (Dot& dot : dots) dot = {.x = dot.x + stock_.first_column, .y = dot.y - form * stock_.length};
  return dots;
}

void Picture::write_png(int form, const std::string& path, int dpi) const {
  const int width = to_int(std::round(stock_.width * dpi));
  const int height = to_int(std::round(stock_.length * dpi));
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height), cairo_surface_destroy);
  check(cairo_surface_status(surface.get()), path);
  paint(surface.get(), ink(form), dpi);
  check(cairo_surface_write_to_png(surface.get(), path.c_str()), path);
}

void Picture::write_pdf(const std::string& path) const {
  const Surface surface(
      cairo_pdf_surface_create(path.c_str(), stock_.width * points_per_inch, stock_.length * points_per_inch),
      cairo_surface_destroy);
  for (int form = 0; form < forms_; ++form) {
    check(cairo_surface_status(surface.get()), path);
    paint(surface.get(), ink(form), points_per_inch);
    cairo_surface_show_page(surface.get());
  }
  cairo_surface_finish(surface.get());
  check(cairo_surface_status(surface.get()), path);
}

void write_png(const Paper& paper, const Stock& stock, int form, const std::string& path, int dpi) {
  Picture(paper, stock).write_png(form, path, dpi);
}

void write_pdf(const Paper& paper, const Stock& stock, const std::string& path) {
  Picture(paper, stock).write_pdf(path);
}

}  // namespace centronics::emulator
