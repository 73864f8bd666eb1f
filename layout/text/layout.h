#pragma once

#include <functional>
#include <string>
#include <vector>

#include "layout/characters/decoder.h"
#include "layout/text/format.h"

namespace centronics {

/// Lays a text file out as pages, in flat memory. Returns the warnings. Throws std::runtime_error, before any
/// page, for a binary file or a format with no room.
std::vector<std::string> lay_out_text(TextSource& source, const PrintSettings& settings,
                                      const TextPaper& paper, const TextOptions& options,
                                      const std::function<void(const Page&)>& take);

}  // namespace centronics
