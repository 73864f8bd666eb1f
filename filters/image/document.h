#pragma once

#include "filters/job/job.h"
#include "system/file.h"

namespace centronics {

/// Prints each of a picture's pages upright at the top of a form, at its own size unless that is too large.
void read_image(File& input, Job& job);

}  // namespace centronics
