// Takes the place of the picture readers in a build without their libraries.
#include "filters/image/document.h"
#include "system/report.h"

namespace centronics {

void read_image(File& /*input*/, Job& /*job*/) {
  throw JobError(
      "This build cannot read pictures. Print the file with lp, or install the development packages of "
      "libjpeg, libpng, libtiff and libexif and build again.");
}

}  // namespace centronics
