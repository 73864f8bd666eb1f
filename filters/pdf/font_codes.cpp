#include "filters/pdf/font_codes.h"

#include <qpdf/Pipeline.hh>
#include <stdexcept>

#include "filters/pdf/font_program.h"
#include "filters/pdf/glyph_names.h"
#include "filters/pdf/objects.h"
#include "layout/characters/utf8.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;
using Characters = std::map<unsigned, char32_t>;
/// The glyph of each code, or 0.
using Glyphs = std::vector<unsigned>;

constexpr unsigned one_byte_codes = 0x100;
constexpr unsigned two_byte_codes = 0x10000;
/// Bytes, unpacked. A whole Chinese font has about 20 MB.
constexpr std::size_t largest_stream = std::size_t{32} << 20;
/// Ghostscript searches a map from end to end for each glyph on a page. Alphabets come early in a larger
/// font.
constexpr std::size_t most_codes = 8192;

/// Stops unpacking a stream that is too large.
class BoundedPipeline final : public Pipeline {
 public:
  explicit BoundedPipeline(std::string& bytes) : Pipeline("font", nullptr), bytes_(bytes) {}
  void write(const unsigned char* bytes, std::size_t count) override {
    if (bytes_.size() + count > largest_stream) throw std::length_error("the font is too large");
    bytes_.append(reinterpret_cast<const char*>(bytes), count);
  }
  void finish() override {}

 private:
  std::string& bytes_;
};

std::string unpack(Object stream) {
  std::string bytes;
  BoundedPipeline pipeline(bytes);
  bool unpacked = false;
  if (!stream.pipeStreamData(&pipeline, &unpacked, 0, qpdf_dl_specialized, true) || !unpacked)
    throw std::runtime_error("the font cannot be unpacked");
  return bytes;
}

/// Null if the font is not embedded.
Object program_of(const Object& font) {
  for (const char* key : {"/FontFile", "/FontFile2", "/FontFile3"}) {
    if (Object file = entry(entry(font, "/FontDescriptor"), key); file.isStream()) return file;
  }
  return Object::newNull();
}

/// For codes that have no names, and that Ghostscript therefore takes for characters.
Characters characters_of(const Glyphs& glyphs, const FontProgram& program) {
  Characters characters;
  std::size_t right = 0;
  std::size_t wrong = 0;
  for (unsigned code = 0; code < glyphs.size() && characters.size() < most_codes; ++code) {
    const unsigned glyph = glyphs[code];
    if (glyph == 0) continue;
    const char32_t character = program.glyph_of(code) == glyph ? code : program.character_of(glyph);
    // A subset keeps the whole font's table, and empties the glyphs that it does not need.
    if (character != U' ' && character != U'\u00A0' && program.is_empty(glyph)) continue;
    characters[code] = character != 0 ? character : replacement_character;
    if (character != 0) ++(character == code ? right : wrong);
  }
  if (wrong == 0) return {};
  // Where most codes are their characters, so may those be of which the font says nothing.
  if (right > wrong)
    std::erase_if(characters, [](const auto& item) { return item.second == replacement_character; });
  return characters;
}

/// ISO 32000, 9.7.4.2.
Glyphs glyphs_of_cids(const Object& descendant, const FontProgram& program) {
  Object table = entry(descendant, "/CIDToGIDMap");
  if (!table.isStream()) return program.glyphs_by_cid();
  const std::string bytes = unpack(table);
  Glyphs glyphs(std::min<std::size_t>(bytes.size() / 2, two_byte_codes));
  for (std::size_t cid = 0; cid < glyphs.size(); ++cid)
    glyphs[cid] =
        static_cast<unsigned char>(bytes[2 * cid]) << 8 | static_cast<unsigned char>(bytes[2 * cid + 1]);
  return glyphs;
}

FontCodes composite_codes(const Object& font) {
  const std::vector<Object> descendants = items_of(entry(font, "/DescendantFonts"));
  // Any other encoding is a character set, or leads to CIDs by a table of its own.
  if (name_of(entry(font, "/Encoding")) != "/Identity-H" || descendants.empty()) return {};
  Object file = program_of(descendants.front());
  if (file.isNull()) return {};
  const FontProgram program(unpack(file));
  return {2, characters_of(glyphs_of_cids(descendants.front(), program), program), program.is_bold()};
}

/// The glyph names that an encoding gives to codes, without their slashes.
std::map<unsigned, std::string> differences_of(const Object& encoding) {
  std::map<unsigned, std::string> names;
  long long code = 0;
  for (Object item : items_of(entry(encoding, "/Differences"))) {
    if (item.isInteger()) code = item.getIntValue();
    if (item.isName() && code >= 0 && code < one_byte_codes)
      names[static_cast<unsigned>(code++)] = item.getName().substr(1);
  }
  return names;
}

/// ISO 32000, 9.6.6.
FontCodes simple_codes(const Object& font) {
  Object file = program_of(font);
  Object encoding = entry(font, "/Encoding");
  if (file.isNull() || encoding.isName()) return {};
  const FontProgram program(unpack(file));
  const bool true_type = name_of(entry(font, "/Subtype")) == "/TrueType";
  if (true_type && encoding.isNull())
    return {1, characters_of(program.glyphs_by_code(), program), program.is_bold()};

  std::map<unsigned, std::string> names = differences_of(encoding);
  if (!true_type && entry(encoding, "/BaseEncoding").isNull()) {
    const Glyphs glyphs = program.glyphs_by_code();
    for (unsigned code = 0; code < glyphs.size(); ++code) names.emplace(code, program.name_of(glyphs[code]));
  }
  Characters characters;
  for (const auto& [code, name] : names) {
    const char32_t named = character_named(name);
    const bool variant = is_variant_name(name);
    // FreeType makes up the table of any other font from the same standard names that Ghostscript knows.
    if (!variant && (named != 0 || !true_type)) continue;
    const char32_t character = variant ? named : program.character_of(program.glyph_named(name));
    if (character != 0 && character != code) characters[code] = character;
  }
  return {1, characters, program.is_bold()};
}

}  // namespace

FontCodes misread_codes(const Object& font) {
  return name_of(entry(font, "/Subtype")) == "/Type0" ? composite_codes(font) : simple_codes(font);
}

}  // namespace centronics
