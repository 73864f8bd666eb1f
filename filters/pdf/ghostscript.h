#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "system/child.h"
#include "system/file.h"

namespace centronics {

/// Runs Ghostscript in safe mode on a document, with the device's output as the child's. This is the only
/// place that calls its API.
Child start_ghostscript(File& document, const std::vector<std::string>& arguments);

/// Whether what it has said means that part of a page may be missing.
bool tells_of_faults(std::string_view messages);

}  // namespace centronics
