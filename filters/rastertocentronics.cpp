#include "filters/cups_filter.h"
#include "filters/raster_document.h"

int main(int argc, char** argv) {
  const auto is_raster_type = [](std::string_view type) {
    return type == "application/vnd.cups-raster" || type == "image/pwg-raster" || type == "image/urf";
  };
  return centronics::run_filter({argv, argv + argc}, is_raster_type, centronics::read_raster);
}
