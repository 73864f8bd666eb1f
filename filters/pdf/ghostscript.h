#pragma once

#include <string>
#include <vector>

#include "system/child.h"
#include "system/file.h"

namespace centronics {

/// Runs Ghostscript in safe mode on a document, with the device's output as the child's. This is the only
/// place that calls its API.
Child start_ghostscript(File& document, const std::vector<std::string>& arguments);

}  // namespace centronics
