#pragma once

#include "layout/pdf/witness.h"

namespace centronics {

/// A witness that has studied Ghostscript's own standard fonts.
pdf::Witness call_witness();

}  // namespace centronics
