#pragma once

#include "dither/greymap.h"
#include "filters/options/job_options.h"

namespace centronics::image {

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

/// At the top of its share of the form, and centred across it, inside a margin. `index` counts the form's
/// pictures from 0.
Layout lay_out(int width, int height, DotGrid dpi, int index, const JobOptions& options);

}  // namespace centronics::image
