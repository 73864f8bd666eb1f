#pragma once

#include "filters/diagnostics/probe_paper.h"

namespace centronics {

/// The tests for a 351, 352 or 353, but for the vertical format unit's.
void probe_ansi(ProbePaper& paper);

}  // namespace centronics
