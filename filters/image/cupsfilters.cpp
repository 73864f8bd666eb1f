#include <cupsfilters/image.h>
#include <sys/stat.h>

#include "filters/image/pixels.h"
#include "system/report.h"

namespace centronics::image {
namespace {

#ifdef CENTRONICS_CUPSFILTERS_2
constexpr auto open_image = cfImageOpen;
constexpr auto close_image = cfImageClose;
constexpr auto get_row = cfImageGetRow;
constexpr auto get_width = cfImageGetWidth;
constexpr auto get_height = cfImageGetHeight;
constexpr auto get_depth = cfImageGetDepth;
constexpr auto get_ppi_across = cfImageGetXPPI;
constexpr auto get_ppi_down = cfImageGetYPPI;
constexpr auto in_colour = CF_IMAGE_RGB;
constexpr auto in_grey = CF_IMAGE_WHITE;
#else
constexpr auto open_image = cupsImageOpen;
constexpr auto close_image = cupsImageClose;
constexpr auto get_row = cupsImageGetRow;
constexpr auto get_width = cupsImageGetWidth;
constexpr auto get_height = cupsImageGetHeight;
constexpr auto get_depth = cupsImageGetDepth;
constexpr auto get_ppi_across = cupsImageGetXPPI;
constexpr auto get_ppi_down = cupsImageGetYPPI;
constexpr auto in_colour = CUPS_IMAGE_RGB;
constexpr auto in_grey = CUPS_IMAGE_WHITE;
#endif

/// Whether the blocks run on to the end of the first picture (GIF89a specification, 15 to 23).
bool gif_is_whole(std::FILE* stream) {
  const auto skip = [&](int count) { std::fseek(stream, count, SEEK_CUR); };
  const auto palette_size = [](int flags) { return (flags & 0x80) != 0 ? 6 << (flags & 7) : 0; };
  skip(10);
  skip(2 + palette_size(std::getc(stream)));
  for (int kind = std::getc(stream); kind == '!' || kind == ','; kind = std::getc(stream)) {
    skip(kind == ',' ? 8 : 1);
    if (kind == ',') skip(1 + palette_size(std::getc(stream)));
    int size = std::getc(stream);
    for (; size > 0; size = std::getc(stream)) skip(size);
    if (kind == ',') return size == 0;
  }
  return false;
}

/// The library fills in what a short file lacks, without a word.
bool is_whole(File& file) {
  const std::string head = file.head(6);
  if (head.starts_with("GIF")) return gif_is_whole(open_stream(file).get());
  if (head.size() < 6 || !head.starts_with("BM")) return false;
  std::int64_t stated = 0;
  for (int byte = 5; byte >= 2; --byte) stated = stated << 8 | static_cast<unsigned char>(head[byte]);
  struct stat status{};
  return fstat(file.descriptor(), &status) == 0 && status.st_size >= stated;
}

}  // namespace

Pixels read_gif_or_bmp(File& file, Greying grey) {
  if (!is_whole(file)) give_up();
  file.rewind();
  const auto close = [](auto* opened) { close_image(opened); };
  constexpr int full_saturation = 100;
  auto* opened = open_image(file.path().c_str(), in_colour, in_grey, full_saturation, 0, nullptr);
  if (opened == nullptr) throw JobError("This kind of GIF or BMP cannot be read. Save it again as PNG.");
  const std::unique_ptr<std::remove_pointer_t<decltype(opened)>, decltype(close)> image(opened, close);
  Pixels pixels(get_width(opened), get_height(opened));
  set_density(pixels, {1.0 * get_ppi_across(opened), 1.0 * get_ppi_down(opened)}, inch_unit);
  const std::size_t depth = get_depth(opened);
  std::vector<unsigned char> samples(pixels.width * depth);
  for (std::uint32_t y = 0; y < pixels.height; ++y) {
    if (get_row(opened, 0, static_cast<int>(y), static_cast<int>(pixels.width), samples.data()) != 0)
      give_up();
    for (std::uint32_t x = 0; x < pixels.width; ++x) {
      const unsigned char* at = &samples[x * depth];
      pixels.row(y)[x] = depth == 1 ? at[0] : grey({at[0], at[1], at[2]});
    }
  }
  return pixels;
}

}  // namespace centronics::image
