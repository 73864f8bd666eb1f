#pragma once

#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "encoder/model.h"
#include "system/file.h"

/// The picture readers. They run only in a child process, which a damaged file ends.
namespace centronics::image {

/// Each from 0 to 255.
struct Colour {
  int red = 0;
  int green = 0;
  int blue = 0;
};

/// `alpha` runs from 0 for transparent to 255.
Colour over_white(Colour colour, int alpha);
Colour from_inks(int cyan, int magenta, int yellow, int black);

/// Gives a colour its grey, from 0 for black to 255.
using Greying = std::uint8_t (*)(Colour);
/// As the eye sees it.
std::uint8_t by_brightness(Colour colour);
/// The IBM 3279's six colours at even steps, well clear of black and white. Greys stay as they are.
std::uint8_t by_distinct_shades(Colour colour);

/// A picture in greys, as its file stores it.
struct Pixels {
  /// Refuses a size beyond the limits before it takes any memory.
  Pixels(std::uint32_t columns, std::uint32_t rows);

  [[nodiscard]] std::uint8_t* row(std::size_t y) { return &greys[y * width]; }

  std::uint32_t width;
  std::uint32_t height;
  std::vector<std::uint8_t> greys;
  /// Unchecked. Without `per_inch` it gives only the shape of a pixel.
  DotGrid density;
  bool per_inch = false;
  /// As TIFF and EXIF number it. Unchecked.
  int orientation = 1;
};

/// The units of density, as TIFF and EXIF number them.
constexpr int no_unit = 1;
constexpr int inch_unit = 2;
constexpr int centimetre_unit = 3;

void set_density(Pixels& pixels, DotGrid density, int unit);

/// Takes the orientation from an EXIF block, and the resolution if there is none yet.
void apply_exif(std::string_view block, Pixels& pixels);

/// Ends the child. The libraries are written in C, so an exception cannot pass through them.
[[noreturn]] void give_up();

struct CloseStream {
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, CloseStream>;
/// Reads on from where the file stands.
Stream open_stream(const File& file);

Pixels read_jpeg(const File& file, Greying grey);
Pixels read_png(const File& file, Greying grey);
Pixels read_netpbm(const File& file, Greying grey);
Pixels read_gif_or_bmp(File& file, Greying grey);
/// Calls `page` for each page, with the means to decode it if it is wanted.
void read_tiff(const File& file, Greying grey,
               const std::function<void(const std::function<Pixels()>&)>& page);

}  // namespace centronics::image
