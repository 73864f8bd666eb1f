#include "filters/image/pixels.h"

#include <fmt/format.h>
#include <libexif/exif-data.h>
#include <unistd.h>

#include <algorithm>
#include <memory>

#include "system/report.h"

namespace centronics::image {

Colour over_white(Colour colour, int alpha) {
  const auto blend = [alpha](int value) { return 255 - ((255 - value) * alpha + 127) / 255; };
  return {blend(colour.red), blend(colour.green), blend(colour.blue)};
}

Colour from_inks(int cyan, int magenta, int yellow, int black) {
  const auto light = [black](int ink) { return (255 - ink) * (255 - black) / 255; };
  return {light(cyan), light(magenta), light(yellow)};
}

std::uint8_t by_brightness(Colour colour) {
  // The weights of ITU-R BT.601, in thousandths.
  return static_cast<std::uint8_t>((299 * colour.red + 587 * colour.green + 114 * colour.blue + 500) / 1000);
}

std::uint8_t by_distinct_shades(Colour colour) {
  constexpr int blue = 60, red = 91, pink = 122, green = 153, turquoise = 184, yellow = 215;
  // Any colour is a mixture of black, white, one primary and one secondary.
  const int least = std::min({colour.red, colour.green, colour.blue});
  const int most = std::max({colour.red, colour.green, colour.blue});
  const int middle = colour.red + colour.green + colour.blue - least - most;
  const int primary = most == colour.red ? red : most == colour.green ? green : blue;
  const int secondary = least == colour.red ? turquoise : least == colour.green ? pink : yellow;
  return static_cast<std::uint8_t>(least + ((middle - least) * secondary + (most - middle) * primary) / 255);
}

Pixels::Pixels(std::uint32_t columns, std::uint32_t rows) : width(columns), height(rows) {
  // In pixels. Each takes a byte, and they must fit the child's memory with room to spare.
  constexpr std::uint32_t most_a_side = 30000;
  constexpr std::uint32_t most_millions = 250;
  if (width == 0 || height == 0) give_up();
  if (std::max(width, height) > most_a_side || width * height > most_millions * 1'000'000) {
    throw JobError(
        fmt::format("The picture is more than {} pixels on a side or {} million in all. Scale it down.",
                    most_a_side, most_millions));
  }
  greys.resize(std::size_t{width} * height);
}

void set_density(Pixels& pixels, DotGrid density, int unit) {
  const double factor = unit == centimetre_unit ? 2.54 : 1;
  pixels.density = {density.across * factor, density.down * factor};
  pixels.per_inch = unit == inch_unit || unit == centimetre_unit;
}

void apply_exif(std::string_view block, Pixels& pixels) {
  const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif(exif_data_new(), exif_data_unref);
  if (!exif) give_up();
  // Otherwise libexif makes up a resolution of 72.
  exif_data_unset_option(exif.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
  exif_data_load_data(exif.get(), reinterpret_cast<const unsigned char*>(block.data()),
                      static_cast<unsigned>(block.size()));
  const ExifByteOrder order = exif_data_get_byte_order(exif.get());
  const auto number = [&](ExifTag tag, double otherwise) -> double {
    const ExifEntry* entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], tag);
    if (entry == nullptr || entry->size < exif_format_get_size(entry->format)) return otherwise;
    if (entry->format == EXIF_FORMAT_SHORT) return exif_get_short(entry->data, order);
    if (entry->format == EXIF_FORMAT_LONG) return exif_get_long(entry->data, order);
    if (entry->format != EXIF_FORMAT_RATIONAL) return otherwise;
    const ExifRational ratio = exif_get_rational(entry->data, order);
    return ratio.denominator == 0 ? otherwise : static_cast<double>(ratio.numerator) / ratio.denominator;
  };
  const auto code = [&](ExifTag tag, int otherwise) {
    return static_cast<int>(std::min(number(tag, otherwise), 255.0));
  };
  pixels.orientation = code(EXIF_TAG_ORIENTATION, pixels.orientation);
  const DotGrid density{number(EXIF_TAG_X_RESOLUTION, 0), number(EXIF_TAG_Y_RESOLUTION, 0)};
  if (!pixels.per_inch && density.across > 0)
    set_density(pixels, density, code(EXIF_TAG_RESOLUTION_UNIT, inch_unit));
}

void give_up() { _exit(1); }

Stream open_stream(const File& file) {
  const int copy = dup(file.descriptor());
  Stream stream(copy < 0 ? nullptr : fdopen(copy, "rb"));
  if (!stream) give_up();
  return stream;
}

}  // namespace centronics::image
