#include "filters/pdf/font_program.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_CID_H
#include FT_FONT_FORMATS_H
#include FT_TRUETYPE_IDS_H

#include <algorithm>
#include <array>
#include <span>
#include <stdexcept>
#include <string_view>

#include "filters/pdf/glyph_names.h"

namespace centronics {
namespace {

/// A PDF's codes reach no further.
constexpr FT_Long most_glyphs = 0x10000;
constexpr FT_ULong last_character = 0xFFFF;
/// Where a symbol font's table keeps its 256 codes.
constexpr unsigned symbol_page = 0xF000;

/// The lower, the sooner a PDF's simple font uses this table (ISO 32000, 9.6.6.4).
enum class Preference : std::uint8_t { first, second, never };

Preference preference_for(FT_CharMap table) {
  if (table->platform_id == TT_PLATFORM_ADOBE || table->encoding == FT_ENCODING_MS_SYMBOL)
    return Preference::first;
  return table->encoding == FT_ENCODING_APPLE_ROMAN ? Preference::second : Preference::never;
}

}  // namespace

void FontProgram::Release::operator()(FT_Library library) const { FT_Done_FreeType(library); }

FontProgram::FontProgram(std::string bytes) : bytes_(std::move(bytes)) {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw std::runtime_error("FreeType cannot start");
  library_.reset(library);
  const auto* data = reinterpret_cast<const FT_Byte*>(bytes_.data());
  if (FT_New_Memory_Face(library, data, std::ssize(bytes_), 0, &face_) != 0)
    throw std::runtime_error("the font is damaged");
  characters_.resize(std::clamp(face_->num_glyphs, FT_Long{0}, most_glyphs));
  read_character_table();
}

/// Of characters that share a glyph the lowest is the plainest: the hyphen, and not the soft one.
void FontProgram::read_character_table() {
  if (FT_Select_Charmap(face_, FT_ENCODING_UNICODE) != 0) return;
  FT_UInt glyph = 0;
  for (FT_ULong code = FT_Get_First_Char(face_, &glyph); glyph != 0 && code <= last_character;
       code = FT_Get_Next_Char(face_, code, &glyph)) {
    const auto character = static_cast<char32_t>(code);
    if (glyph >= characters_.size() || !is_meaningful(character)) continue;
    glyphs_.emplace_hint(glyphs_.end(), character, glyph);
    if (characters_[glyph] == 0) characters_[glyph] = character;
  }
}

char32_t FontProgram::character_of(unsigned glyph) const {
  if (glyph == 0 || glyph >= characters_.size()) return 0;
  const std::string name = name_of(glyph);
  // In a table that FreeType makes up from names, a raised "two.sups" is a 2.
  return characters_[glyph] == 0 || is_variant_name(name) ? character_named(name) : characters_[glyph];
}

unsigned FontProgram::glyph_of(char32_t character) const {
  const auto found = glyphs_.find(character);
  return found == glyphs_.end() ? 0 : found->second;
}

std::string FontProgram::name_of(unsigned glyph) const {
  // The longest name that a PDF may have, and its NUL.
  std::array<char, 128> name{};
  return FT_Get_Glyph_Name(face_, glyph, name.data(), name.size()) == 0 ? name.data() : "";
}

unsigned FontProgram::glyph_named(const std::string& name) const {
  return FT_Get_Name_Index(face_, name.c_str());
}

bool FontProgram::is_empty(unsigned glyph) const {
  if (glyph >= characters_.size()) return true;
  // The other formats' outlines are programs, which may run for long, and their subsets have no gaps.
  const char* format = FT_Get_Font_Format(face_);
  if (format == nullptr || std::string_view(format) != "TrueType") return false;
  if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_RECURSE) != 0) return true;
  return face_->glyph->format != FT_GLYPH_FORMAT_COMPOSITE && face_->glyph->outline.n_points == 0;
}

bool FontProgram::is_bold() const { return (face_->style_flags & FT_STYLE_FLAG_BOLD) != 0; }

std::vector<unsigned> FontProgram::glyphs_by_code() const {
  const std::span tables(face_->charmaps, static_cast<std::size_t>(face_->num_charmaps));
  const auto best = std::ranges::min_element(tables, {}, preference_for);
  if (best == tables.end() || preference_for(*best) == Preference::never || FT_Set_Charmap(face_, *best) != 0)
    return {};
  std::vector<unsigned> glyphs(0x100);
  for (unsigned code = 0; code < glyphs.size(); ++code) {
    glyphs[code] = FT_Get_Char_Index(face_, symbol_page + code);
    if (glyphs[code] == 0) glyphs[code] = FT_Get_Char_Index(face_, code);
  }
  return glyphs;
}

std::vector<unsigned> FontProgram::glyphs_by_cid() const {
  std::vector<unsigned> glyphs;
  for (unsigned glyph = 0; glyph < characters_.size(); ++glyph) {
    FT_UInt cid = 0;
    if (FT_Get_CID_From_Glyph_Index(face_, glyph, &cid) != 0) cid = glyph;
    if (cid >= most_glyphs) continue;
    if (cid >= glyphs.size()) glyphs.resize(cid + 1);
    glyphs[cid] = glyph;
  }
  return glyphs;
}

}  // namespace centronics
