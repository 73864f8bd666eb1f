#pragma once

#include <string_view>

#include "filters/file.h"
#include "filters/job.h"

namespace centronics {

bool is_image(std::string_view head);

/// Prints a picture at the top of a page, at its own size unless that is too large.
void read_image(File& input, Job& job);

}  // namespace centronics
