#pragma once

#include <string_view>

#include "filters/diagnostics/probe_paper.h"

namespace centronics {

/// What the Sprinter's samples measure, in dots: its frame, and from its first bar to its last if no row
/// passes as a picture stops.
namespace sprinter_probe {
constexpr int frame_columns = 278;
constexpr int frame_rows = 180;
constexpr int gaps = 5;
constexpr int rows_a_gap = 3;
}  // namespace sprinter_probe

/// Pictures are tried only if `device` can carry them, and can pause between them.
void probe_sprinter(ProbePaper& paper, std::string_view device);

}  // namespace centronics
