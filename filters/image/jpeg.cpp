#include "filters/image/pixels.h"

// These need <cstdio> first, and jerror.h needs jpeglib.h.
#include <jpeglib.h>

#include <jerror.h>

namespace centronics::image {
namespace {

constexpr int exif_marker = JPEG_APP0 + 1;

/// libjpeg only warns of missing data, and goes on with grey in its place.
void on_message(j_common_ptr jpeg, int /*level*/) {
  for (const int loss : {JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE, JWRN_MUST_RESYNC}) {
    if (jpeg->err->msg_code == loss) give_up();
  }
}

void read_description(const jpeg_decompress_struct& jpeg, Pixels& pixels) {
  // JFIF numbers its units from 0, where TIFF does from 1.
  set_density(pixels, {1.0 * jpeg.X_density, 1.0 * jpeg.Y_density}, jpeg.density_unit + 1);
  for (const auto* marker = jpeg.marker_list; marker != nullptr; marker = marker->next) {
    const std::string_view block(reinterpret_cast<const char*>(marker->data), marker->data_length);
    if (block.starts_with("Exif")) return apply_exif(block, pixels);
  }
}

}  // namespace

Pixels read_jpeg(const File& file, Greying grey) {
  const Stream stream = open_stream(file);
  jpeg_error_mgr errors{};
  jpeg_decompress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  errors.error_exit = [](j_common_ptr) { give_up(); };
  errors.emit_message = on_message;
  jpeg_CreateDecompress(&jpeg, JPEG_LIB_VERSION, sizeof jpeg);
  const std::unique_ptr<jpeg_decompress_struct, decltype(&jpeg_destroy_decompress)> owner(
      &jpeg, jpeg_destroy_decompress);
  jpeg_stdio_src(&jpeg, stream.get());
  jpeg_save_markers(&jpeg, exif_marker, 0xFFFF);
  jpeg_read_header(&jpeg, TRUE);
  Pixels pixels(jpeg.image_width, jpeg.image_height);
  read_description(jpeg, pixels);

  const bool inks = jpeg.num_components == 4;
  // Adobe's programs store the inks inverted.
  const int flip = jpeg.saw_Adobe_marker ? 255 : 0;
  jpeg.out_color_space = inks ? JCS_CMYK : JCS_RGB;
  jpeg_start_decompress(&jpeg);
  std::vector<JSAMPLE> samples(std::size_t{pixels.width} * jpeg.output_components);
  for (std::uint32_t y = 0; y < pixels.height; ++y) {
    JSAMPROW at = samples.data();
    jpeg_read_scanlines(&jpeg, &at, 1);
    std::uint8_t* row = pixels.row(y);
    for (std::uint32_t x = 0; x < pixels.width; ++x, at += jpeg.output_components) {
      row[x] = grey(inks ? from_inks(at[0] ^ flip, at[1] ^ flip, at[2] ^ flip, at[3] ^ flip)
                         : Colour{at[0], at[1], at[2]});
    }
  }
  return pixels;
}

}  // namespace centronics::image
