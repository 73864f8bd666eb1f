#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "encoder/settings.h"
#include "layout/characters/glyph_drawer.h"
#include "layout/characters/national_sets.h"

namespace centronics {

/// How one character gets onto the paper.
struct Spelling {
  enum class Way : std::uint8_t {
    /// The printer has it, or what a reader takes for it.
    type,
    /// `text` is a letter, and `accent` is struck over it.
    overstrike,
    /// As dots, in `cells` cells.
    drawn,
    /// It cannot be shown, and `text` stands for it.
    transliterated,
  };

  Way way = Way::type;
  /// Characters of the printer, one to a cell. There may be none.
  std::u32string text;
  char32_t accent = 0;
  int cells = 1;
};

/// Finds the best way in which a printer, as it is set, can show each character.
class Speller {
 public:
  /// Without a drawer nothing is drawn.
  Speller(const PrintSettings& settings, bool doubtful_characters, GlyphDrawer* drawer);

  /// The sets in which this printer has a character.
  [[nodiscard]] SetMask sets_of(char32_t character) const {
    return character < sets_.size() ? sets_[character] : 0;
  }

  /// `line` holds the sets that the line can still use. It narrows if the printer has only one pass.
  Spelling spell(char32_t character, SetMask& line);

  /// The ASCII that plain text has for a piece of box drawing: `|`, `-`, `=`, `+` or a diagonal. 0 for any
  /// other character, and where High quality draws it.
  [[nodiscard]] char32_t rule_for(char32_t character) const;

  /// An upright rule: `|` if the line can have it, and otherwise `!`. `line` narrows as in spell().
  char32_t upright(SetMask& line) const { return nearest(U'|', line); }

  /// The printer's mark that stands for a combining accent; 0 if it has none or cannot overstrike.
  [[nodiscard]] char32_t accent_for(char32_t mark) const;

  [[nodiscard]] bool can_overprint() const { return overprint_; }

 private:
  /// The nearest character that the line can have.
  char32_t nearest(char32_t ascii, SetMask& line) const;
  bool admit(char32_t character, SetMask& line) const;
  Spelling substitute(const std::string& ascii, Spelling::Way way, SetMask& line) const;

  /// For each character of Latin-1.
  std::array<SetMask, 256> sets_{};
  bool overprint_;
  GlyphDrawer* drawer_;
  bool draws_rules_;
};

/// Whether a character joins the one before it.
bool is_combining(char32_t character);

}  // namespace centronics
