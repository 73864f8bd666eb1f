#pragma once

#include "filters/diagnostics/probe_paper.h"

namespace centronics {

/// It loads a font of its own, so it must come before any other line.
void probe_font_address(ProbePaper& paper);

/// The 350's other tests. High density needs two more generators, so it is tried only on request.
void probe_350(ProbePaper& paper, bool with_high_density);

}  // namespace centronics
