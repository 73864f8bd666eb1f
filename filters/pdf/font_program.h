#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

struct FT_FaceRec_;
struct FT_LibraryRec_;

namespace centronics {

/// What a TrueType, OpenType, CFF or Type 1 font says of its glyphs, through FreeType. Glyph 0 and character
/// 0 mean none, and characters are of the Basic Multilingual Plane.
class FontProgram {
 public:
  /// Throws std::runtime_error if the bytes are no font.
  explicit FontProgram(std::string bytes);
  /// FreeType points into the bytes.
  FontProgram(const FontProgram&) = delete;
  FontProgram& operator=(const FontProgram&) = delete;

  /// By the character table, or else by the glyph's name.
  [[nodiscard]] char32_t character_of(unsigned glyph) const;
  [[nodiscard]] unsigned glyph_of(char32_t character) const;
  [[nodiscard]] std::string name_of(unsigned glyph) const;
  [[nodiscard]] unsigned glyph_named(const std::string& name) const;
  /// Whether it is missing, or is a TrueType glyph with no outline.
  [[nodiscard]] bool is_empty(unsigned glyph) const;
  [[nodiscard]] bool is_bold() const;

  /// For each one-byte code of the font's own encoding. Empty if it has none.
  [[nodiscard]] std::vector<unsigned> glyphs_by_code() const;
  /// For each CID, which is the glyph's own number unless the font is keyed by CIDs.
  [[nodiscard]] std::vector<unsigned> glyphs_by_cid() const;

 private:
  struct Release {
    void operator()(FT_LibraryRec_* library) const;
  };

  void read_character_table();

  std::string bytes_;
  std::unique_ptr<FT_LibraryRec_, Release> library_;
  /// The library owns it.
  FT_FaceRec_* face_ = nullptr;
  /// By glyph, and by character.
  std::vector<char32_t> characters_;
  std::map<char32_t, unsigned> glyphs_;
};

}  // namespace centronics
