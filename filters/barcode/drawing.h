#pragma once

#include <vector>

#include "encoder/units.h"
#include "filters/barcode/modules.h"

namespace centronics::barcode {

/// The dots of one module. Of bars, one of these is their length.
struct ModuleSize {
  int across = 0;
  int down = 0;
};

/// The sizes that would scan, the best first. `resolution` is that of the picture that was measured.
std::vector<ModuleSize> sizes_for(const Modules& modules, double resolution, DotGrid grid);

Bitmap draw(const Bitmap& pattern, ModuleSize size, DotGrid grid);

/// Whether the paper, with its round dots and seen a little out of focus, gives this content.
bool reads_back(const Bitmap& dots, DotGrid grid, const std::string& content);

}  // namespace centronics::barcode
