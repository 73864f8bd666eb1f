#include <fmt/format.h>
#include <tiffio.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "filters/image/pixels.h"
#include "system/report.h"

namespace centronics::image {
namespace {

template <typename Value>
Value field(TIFF* tiff, std::uint32_t tag, Value otherwise) {
  TIFFGetField(tiff, tag, &otherwise);
  return otherwise;
}

Colour unpack(std::uint32_t pixel) {
  return {static_cast<int>(TIFFGetR(pixel)), static_cast<int>(TIFFGetG(pixel)),
          static_cast<int>(TIFFGetB(pixel))};
}

/// For a colour that is already multiplied by its alpha.
Colour add_white(Colour colour, int alpha) {
  const auto add = [alpha](int value) { return std::min(255, value + 255 - alpha); };
  return {add(colour.red), add(colour.green), add(colour.blue)};
}

/// libtiff's own routines for greys, palettes and inks drop the alpha, or do not multiply by it.
bool mishandles_alpha(const TIFFRGBAImage& image) {
  if (image.alpha == 0 || image.isContig == 0 || image.bitspersample < 8) return false;
  if (image.photometric == PHOTOMETRIC_SEPARATED) return image.samplesperpixel > 4;
  return image.samplesperpixel > 1 && (image.BWmap != nullptr || image.PALmap != nullptr);
}

/// Takes the place of those routines, and gives opaque pixels.
void put_over_white(TIFFRGBAImage* image, std::uint32_t* to, std::uint32_t /*x*/, std::uint32_t /*y*/,
                    std::uint32_t width, std::uint32_t height, std::int32_t from_skew, std::int32_t to_skew,
                    unsigned char* from) {
  const std::ptrdiff_t bytes = image->bitspersample / 8;
  const std::ptrdiff_t step = bytes * image->samplesperpixel;
  const bool inks = image->photometric == PHOTOMETRIC_SEPARATED;
  std::uint32_t* const* map = image->PALmap != nullptr ? image->PALmap : image->BWmap;
  const auto sample = [&](int index) -> int {
    if (bytes == 1) return from[index];
    std::uint16_t wide = 0;
    std::memcpy(&wide, from + index * bytes, sizeof wide);
    return wide >> 8;
  };
  for (std::uint32_t y = 0; y < height; ++y, from += from_skew * step, to += to_skew) {
    for (std::uint32_t x = 0; x < width; ++x, from += step) {
      Colour colour = inks ? from_inks(sample(0), sample(1), sample(2), sample(3)) : unpack(*map[sample(0)]);
      const int alpha = sample(inks ? 4 : 1);
      colour = image->alpha == EXTRASAMPLE_UNASSALPHA ? over_white(colour, alpha) : add_white(colour, alpha);
      *to++ = 0xFF000000U | colour.blue << 16 | colour.green << 8 | colour.red;
    }
  }
}

/// A strip or a row of tiles, which is then decoded only once, unless that would take too much memory.
std::uint32_t rows_at_once(TIFF* tiff, const Pixels& pixels) {
  constexpr std::uint32_t most_pixels = 1 << 24;
  const std::uint32_t stored =
      field(tiff, TIFFIsTiled(tiff) != 0 ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, pixels.height);
  // Subsampled colour comes in blocks of up to four rows.
  return std::clamp(stored, 1U, std::min(pixels.height, most_pixels / pixels.width / 4 * 4));
}

Pixels read_page(TIFF* tiff, Greying grey) {
  Pixels pixels(field(tiff, TIFFTAG_IMAGEWIDTH, 0U), field(tiff, TIFFTAG_IMAGELENGTH, 0U));
  set_density(pixels, {field(tiff, TIFFTAG_XRESOLUTION, 0.0F), field(tiff, TIFFTAG_YRESOLUTION, 0.0F)},
              field<std::uint16_t>(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH));

  TIFFRGBAImage image{};
  std::array<char, 1024> reason{};
  if (TIFFRGBAImageBegin(&image, tiff, 1, reason.data()) == 0) {
    throw JobError(fmt::format("This kind of TIFF cannot be read ({:.100}). Save it again as PNG or JPEG.",
                               reason.data()));
  }
  const std::unique_ptr<TIFFRGBAImage, decltype(&TIFFRGBAImageEnd)> owner(&image, TIFFRGBAImageEnd);
  // libtiff can mirror but not turn, so ask for the rows as they are stored.
  pixels.orientation = image.req_orientation = image.orientation;
  if (mishandles_alpha(image)) image.put.contig = put_over_white;

  const std::uint32_t band = rows_at_once(tiff, pixels);
  std::vector<std::uint32_t> colours;
  for (std::uint32_t y = 0; y < pixels.height; y += band) {
    const std::uint32_t rows = std::min(band, pixels.height - y);
    colours.resize(std::size_t{rows} * pixels.width);
    image.row_offset = static_cast<int>(y);
    if (TIFFRGBAImageGet(&image, colours.data(), pixels.width, rows) == 0) give_up();
    std::ranges::transform(colours, pixels.row(y), [grey](std::uint32_t pixel) {
      return grey(add_white(unpack(pixel), static_cast<int>(TIFFGetA(pixel))));
    });
  }
  return pixels;
}

}  // namespace

void read_tiff(const File& file, Greying grey,
               const std::function<void(const std::function<Pixels()>&)>& page) {
  TIFFSetWarningHandler(nullptr);
  const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFFdOpen(dup(file.descriptor()), "picture", "r"),
                                                         TIFFClose);
  if (!tiff) give_up();
  for (bool first = true;; first = false) {
    const bool last = TIFFLastDirectory(tiff.get()) != 0;
    // Thumbnails and masks are not pages.
    const bool extra =
        (field(tiff.get(), TIFFTAG_SUBFILETYPE, 0U) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) != 0;
    if (!extra || (first && last)) page([&] { return read_page(tiff.get(), grey); });
    if (last) return;
    if (TIFFReadDirectory(tiff.get()) == 0) give_up();
  }
}

}  // namespace centronics::image
