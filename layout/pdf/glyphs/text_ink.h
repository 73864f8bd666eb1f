#pragma once

#include <utility>
#include <vector>

#include "layout/pdf/glyphs/blots.h"

namespace centronics::pdf {

/// Shares out the ink of a page's text among the level glyphs that claim to have some.
class TextInk {
 public:
  /// The page must outlive it.
  explicit TextInk(const DrawnPage& page);

  /// A glyph's ink without its neighbours' overhangs. Empty if it has none, or runs into a neighbour.
  [[nodiscard]] std::vector<PixelRun> own_ink(std::size_t glyph) const;
  /// The blots, and parts of blots, that no glyph accounts for.
  [[nodiscard]] std::vector<Blot> strays() const;

 private:
  /// How many of a blot's pixels lie in a glyph's box, and in that box as it would be for an italic.
  struct Share {
    int blot = 0;
    int upright = 0;
    int slanted = 0;

    [[nodiscard]] int total() const { return upright + slanted; }
    [[nodiscard]] std::pair<int, int> rank() const { return {total(), upright}; }
  };

  /// The claims on one blot.
  struct Title {
    int all_shares = 0;
    Share largest;
    std::size_t owner = 0;
    /// For how many glyphs it is most of the ink that they have.
    int dependants = 0;
    /// For each of its columns, whether some claimant's ink could reach there.
    std::vector<bool> reached;
  };

  /// The largest first.
  [[nodiscard]] std::vector<Share> find_shares(const Glyph& glyph) const;
  void claim(std::size_t glyph);
  [[nodiscard]] bool is_claimed(int blot) const;

  const DrawnPage& page_;
  Blots blots_;
  std::vector<Title> titles_;
  /// For each glyph.
  std::vector<std::vector<Share>> shares_;
};

}  // namespace centronics::pdf
