#include "filters/image_layout.h"

#include <algorithm>

#include "filters/option_reader.h"

namespace centronics::image {
namespace {

Scaling read_scaling(const OptionReader& reader, bool enlarge) {
  const std::string word = reader.text("print-scaling").value_or("auto");
  if (same_word(word, "fill")) return Scaling::fill;
  if (same_word(word, "fit")) return Scaling::fit;
  const bool none = same_word(word, "none");
  if (!none && !same_word(word, "auto") && !same_word(word, "auto-fit"))
    reader.refuse("print-scaling", "auto, auto-fit, fit, fill or none");
  return enlarge ? Scaling::fit : none ? Scaling::none : Scaling::shrink;
}

int read_turns(const OptionReader& reader) {
  // RFC 8011, 5.2.10; 7 is "none".
  switch (reader.whole_number("orientation-requested", 3, 7).value_or(7)) {
    case 4: return 1;
    case 5: return 3;
    case 6: return 2;
    default: return reader.flag("landscape") ? 1 : 0;
  }
}

/// The middle of so many pixels, as far as there is room.
Range middle(int pixels, double room) {
  const int count = static_cast<int>(std::clamp(room + 1e-6, 1.0, 1.0 * pixels));
  return {(pixels - count) / 2, count};
}

}  // namespace

Wishes read_wishes(const JobOptions& options) {
  const OptionValues no_defaults;
  const OptionReader reader(options.model(), no_defaults, options.written);
  Wishes wishes{.quarter_turns = read_turns(reader), .scaling = read_scaling(reader, options.image.enlarge)};
  if (const auto of_page = reader.number("scaling", 1, 800)) {
    wishes.scaling = Scaling::fit;
    wishes.share = *of_page / 100;
  } else if (const auto of_own_size = reader.number("natural-scaling", 1, 800)) {
    wishes.share = *of_own_size / 100;
  }
  return wishes;
}

Layout lay_out(int width, int height, DotGrid dpi, const Wishes& wishes, const JobOptions& options) {
  if (const auto ppi = options.image.pixels_per_inch) dpi = {*ppi, *ppi};
  const Form page = options.form();
  const PaperPath& path = options.print.paper_path();
  // The Sprinter's head stops short of its paper's edges, and has no dots to spare for a margin.
  const bool narrow = options.model().language == Language::sprinter;
  const double edge = narrow ? 0 : first_column(page);
  const double reached = std::min(page.width - 2 * edge, path.reach);
  const double length = feed_length(page) - path.first_line;
  const double margin = std::min(0.25, std::min(reached, length) / 16);
  const Form room{narrow ? reached : reached - 2 * margin, length - 2 * margin};

  const double across = room.width * dpi.across / width;
  const double down = room.length * dpi.down / height;
  double scale = wishes.share;
  switch (wishes.scaling) {
    case Scaling::shrink: scale = std::min({scale, across, down}); break;
    case Scaling::fit: scale *= std::min(across, down); break;
    case Scaling::fill: scale = std::max(across, down); break;
    case Scaling::none: break;
  }
  dpi = {dpi.across / scale, dpi.down / scale};
  // A pixel is never cut, so none may be larger than the room.
  dpi = {std::max(dpi.across, 1 / room.width), std::max(dpi.down, 1 / room.length)};
  const Range columns = middle(width, room.width * dpi.across);
  return {
      {narrow ? reached : page.width, page.length},
      columns,
      middle(height, room.length * dpi.down),
      {dpi.across, dpi.down, edge + (reached - columns.count / dpi.across) / 2, path.first_line + margin}};
}

}  // namespace centronics::image
