#include "tests/support/images.h"

#include <png.h>
#include <tiffio.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "tests/support/temp_folder.h"

// This needs <cstdio> first.
#include <jpeglib.h>

namespace support {
namespace {

using namespace std::string_literals;
using Bytes = std::vector<unsigned char>;

Bytes exif(int orientation) {
  const std::string block =
      "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + static_cast<char>(orientation) + "\0\0\0\0\0\0"s;
  return {block.begin(), block.end()};
}

/// Part of a row, at 1, 8 or 16 bits a sample, and filled out with zeros beyond the picture.
Bytes row_of(const Picture& picture, int y, int bits, int left, int width) {
  Bytes row((width * picture.channels * bits + 7) / 8);
  const int count = y < picture.height ? std::min(width, picture.width - left) * picture.channels : 0;
  for (int at = 0; at < count; ++at) {
    const auto sample =
        static_cast<unsigned char>(picture.samples[(y * picture.width + left) * picture.channels + at]);
    if (bits == 1) row[at / 8] |= static_cast<unsigned char>((sample & 0x80) >> at % 8);
    for (int byte = 0; byte < bits / 8; ++byte) row[at * bits / 8 + byte] = sample;
  }
  return row;
}

void write_tiles(TIFF* tiff, const Picture& page, int bits) {
  constexpr int side = 32;
  TIFFSetField(tiff, TIFFTAG_TILEWIDTH, side);
  TIFFSetField(tiff, TIFFTAG_TILELENGTH, side);
  for (int top = 0; top < page.height; top += side) {
    for (int left = 0; left < page.width; left += side) {
      Bytes tile;
      for (int y = top; y < top + side; ++y)
        std::ranges::copy(row_of(page, y, bits, left, side), back_inserter(tile));
      TIFFWriteTile(tiff, tile.data(), left, top, 0, 0);
    }
  }
}

}  // namespace

Picture blocks(const std::vector<std::string>& rows, const std::vector<std::string>& palette, int side) {
  Picture picture{static_cast<int>(rows[0].size()) * side, static_cast<int>(rows.size()) * side,
                  static_cast<int>(palette[0].size()), ""};
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) picture.samples += palette[rows[y / side][x / side] - 'a'];
  }
  return picture;
}

std::string make_jpeg(const Picture& picture, const JpegStyle& style) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct jpeg{};
  jpeg.err = jpeg_std_error(&errors);
  jpeg_CreateCompress(&jpeg, JPEG_LIB_VERSION, sizeof jpeg);
  unsigned char* bytes = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&jpeg, &bytes, &size);
  jpeg.image_width = picture.width;
  jpeg.image_height = picture.height;
  jpeg.input_components = picture.channels;
  jpeg.in_color_space = picture.channels == 1 ? JCS_GRAYSCALE : picture.channels == 3 ? JCS_RGB : JCS_CMYK;
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, 100, TRUE);
  if (style.progressive) jpeg_simple_progression(&jpeg);
  jpeg.write_JFIF_header = style.dpi_across > 0 ? TRUE : FALSE;
  jpeg.density_unit = 1;
  jpeg.X_density = static_cast<UINT16>(style.dpi_across);
  jpeg.Y_density = static_cast<UINT16>(style.dpi_down);
  jpeg_start_compress(&jpeg, TRUE);
  if (style.orientation != 0) {
    Bytes block{'E', 'x', 'i', 'f', 0, 0};
    std::ranges::copy(exif(style.orientation), back_inserter(block));
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, block.data(), static_cast<unsigned>(block.size()));
  }
  for (int y = 0; y < picture.height; ++y) {
    Bytes row = row_of(picture, y, 8, 0, picture.width);
    for (unsigned char& sample : row) sample ^= picture.channels == 4 ? 0xFF : 0;
    JSAMPROW start = row.data();
    jpeg_write_scanlines(&jpeg, &start, 1);
  }
  jpeg_finish_compress(&jpeg);
  jpeg_destroy_compress(&jpeg);
  std::string file(bytes, bytes + size);
  std::free(bytes);
  return file;
}

std::string make_png(const Picture& picture, const PngStyle& style) {
  std::string file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto write = [](png_structp from, png_bytep bytes, std::size_t size) {
    static_cast<std::string*>(png_get_io_ptr(from))->append(bytes, bytes + size);
  };
  png_set_write_fn(png, &file, write, [](png_structp) {});
  const int bits = style.sixteen_bits ? 16 : 8;
  const int type = (picture.channels > 2 ? PNG_COLOR_MASK_COLOR : 0) |
                   (picture.channels % 2 == 0 ? PNG_COLOR_MASK_ALPHA : 0);
  png_set_IHDR(png, info, picture.width, picture.height, bits,
               style.palette.empty() ? type : PNG_COLOR_TYPE_PALETTE,
               style.interlaced ? PNG_INTERLACE_ADAM7 : PNG_INTERLACE_NONE, 0, 0);
  png_set_pHYs(png, info, 1969, 1969, PNG_RESOLUTION_METER);
  const Bytes entries(style.palette.begin(), style.palette.end());
  std::vector<png_color> colours;
  Bytes alphas;
  for (std::size_t at = 0; at < entries.size(); at += 4) {
    colours.push_back({entries[at], entries[at + 1], entries[at + 2]});
    alphas.push_back(entries[at + 3]);
  }
  if (!colours.empty()) {
    png_set_PLTE(png, info, colours.data(), static_cast<int>(colours.size()));
    png_set_tRNS(png, info, alphas.data(), static_cast<int>(alphas.size()), nullptr);
  }
  png_color_16 key{.gray = static_cast<png_uint_16>(style.transparent)};
  if (style.transparent >= 0) png_set_tRNS(png, info, nullptr, 0, &key);
  Bytes block = exif(style.orientation);
  if (style.orientation != 0) png_set_eXIf_1(png, info, static_cast<png_uint_32>(block.size()), block.data());
  png_write_info(png, info);
  for (int passes = png_set_interlace_handling(png); passes > 0; --passes) {
    for (int y = 0; y < picture.height; ++y)
      png_write_row(png, row_of(picture, y, bits, 0, picture.width).data());
  }
  png_write_end(png, nullptr);
  png_destroy_write_struct(&png, &info);
  return file;
}

std::string make_tiff(const std::vector<Picture>& pages, const TiffStyle& style) {
  const TempFolder folder;
  TIFF* tiff = TIFFOpen(folder.file("a.tif").c_str(), "w");
  for (const Picture& page : pages) {
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, page.width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, page.height);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, page.channels);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, style.bits);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, style.photometric);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, style.compression);
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, style.orientation);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, 50.0);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, 50.0);
    if (style.alpha != 0) TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &style.alpha);
    if (style.tiled) {
      write_tiles(tiff, page, style.bits);
    } else {
      TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 24);
      for (int y = 0; y < page.height; ++y)
        TIFFWriteScanline(tiff, row_of(page, y, style.bits, 0, page.width).data(), y, 0);
    }
    TIFFWriteDirectory(tiff);
  }
  TIFFClose(tiff);
  return read_file(folder.file("a.tif"));
}

}  // namespace support
