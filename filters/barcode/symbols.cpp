#include "filters/barcode/symbols.h"

#define ZX_USE_UTF8
#include <ZXing/ReadBarcode.h>

#include <algorithm>
#include <cstdlib>

#include "filters/options/values.h"

namespace centronics::barcode {
namespace {

#if __has_include(<ZXing/ReaderOptions.h>)
using ReaderOptions = ZXing::ReaderOptions;
#else
using ReaderOptions = ZXing::DecodeHints;
#endif

/// Later versions would also find white codes on black.
template <typename Options>
Options for_dark_codes(Options options) {
  if constexpr (requires { options.setTryInvert(false); }) options.setTryInvert(false);
  // A small copy of the picture gives places that are a module or more out.
  options.setTryDownscale(false);
  return options;
}

/// The versions of the library spell the names in several ways. The quiet zones are those of the standards.
void describe(std::string name, Symbol& symbol) {
  std::erase(name, ' ');
  name = lower_case(name);
  const auto is = [&](const char* part) { return name.find(part) != std::string::npos; };
  if (is("qr") || is("matrix") || is("aztec") || is("pdf") || is("maxi")) {
    symbol.shape = Shape::matrix;
    symbol.quiet_zone = name.starts_with("qr") ? 4 : 2;
  } else {
    symbol.shape =
        is("code39") || is("code32") || is("itf") || is("codabar") ? Shape::two_widths : Shape::bars;
    symbol.quiet_zone = 10;
  }
  symbol.content = name + ':' + symbol.content;
}

}  // namespace

bool can_read_symbols() { return true; }

std::optional<Symbol> read_symbol(const Plane& shades) {
  std::vector<std::uint8_t> lightness(shades.cells.size());
  std::ranges::transform(shades.cells, lightness.begin(),
                         [](Shade shade) { return static_cast<std::uint8_t>(~shade); });
  const ZXing::ImageView image(lightness.data(), shades.width, shades.height, ZXing::ImageFormat::Lum);
  // Asked for several, version 1.4 fails an assertion where equal codes lie one above the other.
  const auto result = ZXing::ReadBarcode(image, for_dark_codes(ReaderOptions{}));
  if (!result.isValid()) return std::nullopt;
  const auto& corners = result.position();
  const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x, corners[3].x});
  const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
  Symbol symbol{.content = {result.bytes().begin(), result.bytes().end()},
                .area = {std::max(left, 0), std::max(top, 0), std::min(right + 1, shades.width),
                         std::min(bottom + 1, shades.height)},
                .is_turned = std::abs(corners[1].y - corners[0].y) > std::abs(corners[1].x - corners[0].x)};
  const auto [drift, side] =
      std::minmax({std::abs(corners[1].x - corners[0].x), std::abs(corners[1].y - corners[0].y)});
  // The library's corners are out by less than this share of a side.
  constexpr int most_drift_one_in = 16;
  symbol.is_askew = drift * most_drift_one_in > side;
  describe(std::string(ZXing::ToString(result.format())), symbol);
  return symbol.area.width() > 0 && symbol.area.height() > 0 ? std::optional(symbol) : std::nullopt;
}

}  // namespace centronics::barcode
