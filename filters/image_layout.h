#pragma once

#include <cstdint>

#include "dither/greymap.h"
#include "filters/job_options.h"

namespace centronics::image {

/// Whether a picture's size follows the page's.
enum class Scaling : std::uint8_t { shrink, fit, fill, none };

/// What a job asks for its pictures.
struct Wishes {
  /// Anticlockwise.
  int quarter_turns = 0;
  Scaling scaling = Scaling::shrink;
  /// Of the size that it would otherwise have.
  double share = 1;
};

/// Throws JobError.
Wishes read_wishes(const JobOptions& options);

/// A stretch of a picture's columns or rows.
struct Range {
  int first = 0;
  int count = 0;
};

/// The part of a picture that is printed, and its place on the paper.
struct Layout {
  Form page;
  Range columns;
  Range rows;
  Placement placement;
};

/// At the top, and centred across the part of the page that the head reaches, inside a margin.
Layout lay_out(int width, int height, DotGrid dpi, const Wishes& wishes, const JobOptions& options);

}  // namespace centronics::image
