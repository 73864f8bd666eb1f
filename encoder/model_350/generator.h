#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "encoder/model_350/band.h"
#include "encoder/settings.h"

namespace centronics {

/// Keeps a 350's character generators loaded with the shapes that its lines need. Where they cannot hold the
/// whole font, characters get other codes than their own, and the font is loaded again when one is missing.
class GeneratorLoader {
 public:
  /// For the seven-wide font in the first generator, or the high-density one in the third and fourth.
  GeneratorLoader(FontAddress address, bool high_density);

  /// What prints a pass whose characters are Latin-1: any loads that it needs, and then the pass, in parts if
  /// it has more shapes than a generator holds.
  std::vector<CramImage> images_for(const CramImage& pass);

 private:
  /// Gives codes to these characters, and to as many others as there is room for.
  void assign_codes(std::span<const std::uint8_t> needed);
  [[nodiscard]] CramImage font_image(int pass) const;

  bool high_density_;
  std::size_t glyph_bytes_;
  /// Where in C-RAM the generator's first byte may come from.
  std::vector<std::size_t> starts_;
  /// The codes whose shapes get room of their own, wherever the load starts.
  std::vector<std::uint8_t> usable_;
  /// By character; 0 if it is not loaded.
  std::array<std::uint8_t, 256> codes_{};
};

/// The generator of the first pass of high density, as in a 353 (its specification, figure 3.2.1.2).
constexpr int first_dense_generator = 2;

}  // namespace centronics
