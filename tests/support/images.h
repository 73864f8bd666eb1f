#pragma once

#include <cstdint>
#include <string>
#include <vector>

/// Makes picture files for the tests.
namespace support {

/// Samples of 8 bits, row by row.
struct Picture {
  int width = 0;
  int height = 0;
  int channels = 1;
  std::string samples;
};

/// Square blocks of `side` pixels. A letter picks a pixel from `palette`: 'a' is its first.
Picture blocks(const std::vector<std::string>& rows, const std::vector<std::string>& palette, int side = 16);

struct JpegStyle {
  int orientation = 0;
  bool progressive = false;
  int dpi_across = 50;
  int dpi_down = 50;
};
/// Four channels are inks, stored as Adobe does.
std::string make_jpeg(const Picture& picture, const JpegStyle& style = {});

struct PngStyle {
  int orientation = 0;
  bool interlaced = false;
  bool sixteen_bits = false;
  /// Red, green, blue and alpha for each entry.
  std::string palette;
  /// The grey that is transparent.
  int transparent = -1;
};
/// At 50 dpi.
std::string make_png(const Picture& picture, const PngStyle& style = {});

struct TiffStyle {
  std::uint16_t orientation = 1;
  std::uint16_t photometric = 1;
  std::uint16_t compression = 1;
  std::uint16_t bits = 8;
  /// 1 if the colours are multiplied by the last channel, 2 if not.
  std::uint16_t alpha = 0;
  bool tiled = false;
};
/// At 50 dpi.
std::string make_tiff(const std::vector<Picture>& pages, const TiffStyle& style = {});

}  // namespace support
