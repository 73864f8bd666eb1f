#include <png.h>

#include <string>

#include "filters/image/pixels.h"

namespace centronics::image {
namespace {

struct Png {
  png_structp png = png_create_read_struct(
      PNG_LIBPNG_VER_STRING, nullptr, [](png_structp, png_const_charp) { give_up(); },
      [](png_structp, png_const_charp) {});
  png_infop info = png_create_info_struct(png);

  Png() = default;
  Png(const Png&) = delete;
  Png& operator=(const Png&) = delete;
  ~Png() { png_destroy_read_struct(&png, &info, nullptr); }
};

/// Which pixels one pass of the file holds.
struct Pass {
  std::uint32_t left = 0;
  std::uint32_t top = 0;
  std::uint32_t across = 1;
  std::uint32_t down = 1;
};

/// Pass by pass, since libpng's own interlacing needs the whole picture in colour.
void read_pass(png_structp png, const Pass& pass, Greying grey, Pixels& pixels) {
  if (pass.left >= pixels.width) return;
  std::vector<png_byte> samples(std::size_t{pixels.width} * 4);
  for (std::uint32_t y = pass.top; y < pixels.height; y += pass.down) {
    png_read_row(png, samples.data(), nullptr);
    const png_byte* at = samples.data();
    std::uint8_t* row = pixels.row(y);
    for (std::uint32_t x = pass.left; x < pixels.width; x += pass.across, at += 4)
      row[x] = grey(over_white({at[0], at[1], at[2]}, at[3]));
  }
}

void read_description(const Png& file, Pixels& pixels) {
  png_uint_32 across = 0;
  png_uint_32 down = 0;
  int unit = PNG_RESOLUTION_UNKNOWN;
  png_get_pHYs(file.png, file.info, &across, &down, &unit);
  set_density(pixels, {across / 100.0, down / 100.0},
              unit == PNG_RESOLUTION_METER ? centimetre_unit : no_unit);
  png_uint_32 size = 0;
  png_bytep exif = nullptr;
  if (png_get_eXIf_1(file.png, file.info, &size, &exif) != 0)
    apply_exif(std::string("Exif\0\0", 6).append(exif, exif + size), pixels);
}

}  // namespace

Pixels read_png(const File& file, Greying grey) {
  const Stream stream = open_stream(file);
  const Png reader;
  if (reader.info == nullptr) give_up();
  png_structp png = reader.png;
  png_init_io(png, stream.get());
  // Our own limits are lower, and their message says what to do.
  png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  png_read_info(png, reader.info);
  Pixels pixels(png_get_image_width(png, reader.info), png_get_image_height(png, reader.info));

  png_set_expand(png);
  png_set_scale_16(png);
  png_set_gray_to_rgb(png);
  png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
  png_read_update_info(png, reader.info);
  if (png_get_interlace_type(png, reader.info) == PNG_INTERLACE_NONE) {
    read_pass(png, {}, grey, pixels);
  } else {
    // Adam7 (PNG specification, 8.2).
    for (const Pass& pass : {Pass{0, 0, 8, 8}, Pass{4, 0, 8, 8}, Pass{0, 4, 4, 8}, Pass{2, 0, 4, 4},
                             Pass{0, 2, 2, 4}, Pass{1, 0, 2, 2}, Pass{0, 1, 1, 2}})
      read_pass(png, pass, grey, pixels);
  }
  // EXIF may follow the pixels.
  png_read_end(png, reader.info);
  read_description(reader, pixels);
  return pixels;
}

}  // namespace centronics::image
