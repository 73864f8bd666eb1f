#include "filters/cups_filter.h"
#include "filters/raster_document.h"

int main(int argc, char** argv) {
  return centronics::run_filter({argv, argv + argc},
                                {"application/vnd.cups-raster", "image/pwg-raster", "image/urf"},
                                centronics::read_raster);
}
