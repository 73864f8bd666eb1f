// Takes the place of cupsfilters.cpp in a build without libcupsfilters.
#include "filters/image/pixels.h"
#include "system/report.h"

namespace centronics::image {

Pixels read_gif_or_bmp(File& /*file*/, Greying /*grey*/) {
  throw JobError("This build has no libcupsfilters, and cannot read GIF or BMP. Save the picture as PNG.");
}

}  // namespace centronics::image
