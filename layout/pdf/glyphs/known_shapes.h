#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "layout/pdf/glyphs/figures.h"
#include "layout/pdf/glyphs/shape.h"

namespace centronics::pdf {

enum class Finding : std::uint8_t {
  absent,
  /// Nothing speaks for it or against it.
  unchecked,
  agrees,
  /// It cannot be believed, but that is no evidence against its font.
  partial,
  /// It can be believed, but is some evidence against its font.
  muddled,
  contradicts,
};

/// What characters look like in ordinary typefaces.
class KnownShapes {
 public:
  explicit KnownShapes(const DrawnPage& specimen);

  /// Whether a shape is the ASCII character that is claimed, or at least no other letter or digit.
  /// Among `upright` characters, a stroke that leans is no italic l.
  [[nodiscard]] Finding compare(const Shape& shape, std::u32string_view claimed, bool upright) const;
  /// Agrees only if the shape is this sign rather than any other character.
  [[nodiscard]] Finding prove_sign(const Shape& shape, char32_t claimed, Role role, bool upright) const;
  /// Whether a letter or digit is more like its upright samples than its italic ones.
  [[nodiscard]] bool stands_upright(const Shape& shape, char32_t character) const;
  /// Whether what passes for a letter is rather a digit or a sign.
  [[nodiscard]] bool is_false_letter(const Shape& shape, const Glyph& glyph, const DigitStyle& style,
                                     Role role) const;
  /// Whether what passes for a digit is rather some other character, such as an O or an l.
  [[nodiscard]] bool is_false_digit(const Shape& shape, const Glyph& glyph, const DigitStyle& style) const;

 private:
  struct Match {
    char32_t character = 0;
    double distance = 0;
  };

  [[nodiscard]] double nearest(const Shape& shape, char32_t character) const;
  /// Among the characters that are `wanted`, by size and place as well as outline. None if all are `limit`
  /// away or more.
  template <typename Wanted>
  [[nodiscard]] std::optional<Match> closest(const Shape& shape, double limit, Wanted wanted) const;

  /// By each character's plain form.
  std::map<char32_t, std::vector<Shape>> shapes_;
  /// Those of them that are italic.
  std::map<char32_t, std::vector<Shape>> italics_;
};

}  // namespace centronics::pdf
