#pragma once

#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <string>

#include "tests/support/pdf_parts.h"
#include "tests/support/temp_folder.h"

/// PDFs that embed DejaVu Sans Mono, with tables of a test's own making and no ToUnicode map.
namespace support {

/// Empty if it is not installed.
inline std::string dejavu_mono() {
  std::error_code ignored;
  for (const auto& file : std::filesystem::recursive_directory_iterator("/usr/share/fonts", ignored)) {
    if (file.path().filename() == "DejaVuSansMono.ttf") return read_file(file.path());
  }
  return "";
}

/// Its first glyphs are in the Macintosh's standard order, where the space is number 3.
inline int glyph_of(char ascii) { return ascii - ' ' + 3; }

inline std::string big_endian(std::initializer_list<std::size_t> words) {
  std::string bytes;
  for (const std::size_t word : words) bytes += {static_cast<char>(word >> 8), static_cast<char>(word)};
  return bytes;
}

/// Puts the table at the end, and points the font's directory to it.
inline std::string with_table(std::string font, const std::string& tag, const std::string& table) {
  font.resize((font.size() + 3) / 4 * 4);
  font.replace(font.find(tag) + 8, 8, big_endian({font.size() >> 16, font.size(), 0, table.size()}));
  return font + table;
}

/// One subtable of format 6, in which the codes from `first` on show the characters of `shown`.
inline std::string cmap(std::size_t platform, std::size_t encoding, std::size_t first,
                        const std::string& shown) {
  std::string table =
      big_endian({0, 1, platform, encoding, 0, 12, 6, 10 + 2 * shown.size(), 0, first, shown.size()});
  for (const char ascii : shown) table += big_endian({static_cast<std::size_t>(glyph_of(ascii))});
  return table;
}

/// Names the glyphs of ASCII: some as given, and the rest as usual.
inline std::string post(const std::map<char, std::string>& names) {
  constexpr std::size_t standard_names = 258;
  const auto count = static_cast<std::size_t>(glyph_of('~')) + 1;
  std::string table = big_endian({2, 0}) + std::string(28, '\0') + big_endian({count});
  std::string strings;
  std::size_t next = standard_names;
  for (std::size_t glyph = 0; glyph < count; ++glyph) {
    const auto name = names.find(static_cast<char>(glyph + ' ' - 3));
    table += big_endian({name == names.end() ? glyph : next++});
    if (name != names.end()) strings += static_cast<char>(name->second.size()) + name->second;
  }
  return table + strings;
}

/// A font with no names at all.
inline std::string nameless() { return big_endian({3, 0}) + std::string(28, '\0'); }

/// A string of two-byte codes: each glyph's number, plus `offset`.
inline std::string glyph_codes(const std::string& words, int offset = 0) {
  std::string codes;
  for (const char ascii : words) codes += fmt::format("{:04X}", glyph_of(ascii) + offset);
  return "<" + codes + ">";
}

inline std::string composite_font(const std::string& keys = "") {
  return "/Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /DW "
         "602"
         " /BaseFont /Mono /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>"
         " /FontDescriptor 8 0 R " +
         keys + " >>]";
}

inline std::string simple_font(const std::string& keys = "") {
  std::string widths;
  for (int code = 0; code < 128; ++code) widths += "602 ";
  return fmt::format("/Subtype /TrueType /FontDescriptor 8 0 R /FirstChar 0 /LastChar 127 /Widths [{}] {}",
                     widths, keys);
}

/// A page with "Heading" in Helvetica, and below it a form that shows one string in the embedded font.
struct EmbeddedFontPage {
  std::string program;
  std::string codes;
  std::string font = composite_font();
  std::string program_keys;
  /// Object 10.
  std::string stream;
  /// 4 is symbolic, and 32 is not.
  int flags = 4;

  [[nodiscard]] std::string pdf() const {
    return pdf_from(
        {.content = "BT /F1 12 Tf 72 720 Td (Heading) Tj ET /Form Do",
         .resources = "/XObject << /Form 6 0 R >>",
         .objects = {
             pdf_stream("BT /Mono 12 Tf 72 680 Td " + codes + " Tj ET",
                        "/Subtype /Form /BBox [0 0 612 792] /Resources << /Font << /Mono 7 0 R >> >>"),
             "<< /Type /Font /BaseFont /Mono " + font + " >>",
             fmt::format("<< /Type /FontDescriptor /FontName /Mono /Flags {} /FontFile2 9 0 R >>", flags),
             pdf_stream(program, program_keys), pdf_stream(stream)}});
  }
};

}  // namespace support
