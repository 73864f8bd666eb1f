#pragma once

#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

bool is_image(std::string_view head);

/// Prints each of a picture's pages upright at the top of a form, at its own size unless that is too large.
void read_image(File& input, Job& job);

}  // namespace centronics
