#pragma once

#include <map>
#include <set>
#include <string>

#include "layout/escapes/line_setter.h"
#include "layout/escapes/pin_canvas.h"

namespace centronics::escapes {

/// The lines of one form, by where the other printer would have them.
using Lines = std::map<Feed, Line>;

/// Moves each line to the nearest place that our printer can feed to, clear of the one above. The result is
/// one page, or more if the printer cannot set so many lines on a form. Lengths are inches.
std::vector<Page> set_form(const Lines& lines, double length, bool has_graphics,
                           const PrintSettings& settings, LineSetter& setter,
                           std::set<std::string>& warnings);

}  // namespace centronics::escapes
