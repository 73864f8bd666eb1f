#pragma once

#include <string>
#include <vector>

#include "layout/characters/decoder.h"
#include "layout/escapes/dialect.h"
#include "layout/escapes/paper.h"

namespace centronics::escapes {

/// Lays a job for another printer out as pages, in flat memory. Returns the warnings. Throws
/// std::runtime_error, before any page, if it is cut short, is PCL or passes a limit.
std::vector<std::string> lay_out(TextSource& source, Dialect dialect, const PrintSettings& settings,
                                 const Stock& stock, const TextOptions& options, const TakeForm& take);

}  // namespace centronics::escapes
