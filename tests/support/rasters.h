#pragma once

#include <cups/raster.h>

#include <functional>
#include <string>
#include <vector>

namespace support {

/// A header for a page of so many inches, imaged to its edges.
inline cups_page_header2_t raster_header(double width, double length, unsigned across, unsigned down,
                                         cups_cspace_t space = CUPS_CSPACE_SW, unsigned depth = 8) {
  cups_page_header2_t header{};
  header.HWResolution[0] = across;
  header.HWResolution[1] = down;
  header.PageSize[0] = static_cast<unsigned>(width * 72);
  header.PageSize[1] = static_cast<unsigned>(length * 72);
  header.cupsWidth = static_cast<unsigned>(width * across);
  header.cupsHeight = static_cast<unsigned>(length * down);
  header.cupsColorSpace = space;
  header.cupsNumColors = space == CUPS_CSPACE_CMYK ? 4 : space == CUPS_CSPACE_SRGB ? 3 : 1;
  header.cupsBitsPerColor = depth;
  header.cupsBitsPerPixel = depth * (header.cupsNumColors == 3 && depth < 8 ? 4 : header.cupsNumColors);
  header.cupsBytesPerLine = (header.cupsWidth * header.cupsBitsPerPixel + 7) / 8;
  return header;
}

/// Whether there is ink at a place on a page, in inches.
using Drawing = std::function<bool(double x, double y)>;

inline std::string make_raster(cups_page_header2_t header, const std::vector<Drawing>& pages,
                               cups_mode_t mode = CUPS_RASTER_WRITE) {
  std::string bytes;
  const auto append = [](void* to, unsigned char* data, size_t count) {
    static_cast<std::string*>(to)->append(reinterpret_cast<char*>(data), count);
    return static_cast<ssize_t>(count);
  };
  cups_raster_t* raster = cupsRasterOpenIO(append, &bytes, mode);
  const bool light = header.cupsColorSpace == CUPS_CSPACE_SW || header.cupsColorSpace == CUPS_CSPACE_SRGB;
  const unsigned bits = header.cupsBitsPerPixel;
  for (const Drawing& inked : pages) {
    cupsRasterWriteHeader2(raster, &header);
    for (unsigned y = 0; y < header.cupsHeight; ++y) {
      std::vector<unsigned char> row(header.cupsBytesPerLine, light ? 0xFF : 0);
      for (unsigned x = 0; x < header.cupsWidth; ++x) {
        if (!inked((x + 0.5) / header.HWResolution[0], (y + 0.5) / header.HWResolution[1])) continue;
        for (unsigned bit = x * bits; bit < (x + 1) * bits; ++bit) row[bit / 8] ^= 0x80 >> bit % 8;
      }
      cupsRasterWritePixels(raster, row.data(), header.cupsBytesPerLine);
    }
  }
  cupsRasterClose(raster);
  return bytes;
}

inline Drawing rectangle(double left, double top, double width, double height) {
  return [=](double x, double y) { return x >= left && x < left + width && y >= top && y < top + height; };
}

}  // namespace support
