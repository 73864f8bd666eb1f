#pragma once

#include <qpdf/QPDF.hh>

#include "system/file.h"

namespace centronics {

/// Without encryption, and with its streams as they are.
void save(QPDF& document, File& output);

}  // namespace centronics
