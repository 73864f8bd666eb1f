#include "filters/pdf/txtwrite.h"

#include <utf8proc.h>

#include <array>
#include <cstdlib>
#include <map>
#include <pugixml.hpp>
#include <utility>

#include "filters/options/values.h"

namespace centronics {
namespace {

constexpr char32_t unknown = 0xFFFD;

std::array<double, 4> box_of(const pugi::xml_node& node) {
  // In pixels: nearly 12 feet.
  constexpr long far_off_the_page = 100'000;
  std::array<double, 4> box{};
  const char* text = node.attribute("bbox").value();
  for (double& edge : box) {
    char* end = nullptr;
    edge = static_cast<double>(std::clamp(std::strtol(text, &end, 10), -far_off_the_page, far_off_the_page)) *
           72 / txtwrite_resolution;
    text = end;
  }
  return box;
}

char32_t character_of(const pugi::xml_node& node) {
  const std::string_view text = node.attribute("c").value();
  utf8proc_int32_t character = 0;
  const auto size =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &character);
  return size > 0 ? static_cast<char32_t>(character) : unknown;
}

/// Some releases swap the bytes of each character of a ligature.
void unswap(std::u32string& ligature) {
  const auto swapped = [](char32_t c) { return (c & 0xFF) == 0 && c >= 0x2100 && c < 0x7F00; };
  if (ligature.size() < 2 || !std::ranges::all_of(ligature, swapped)) return;
  for (char32_t& character : ligature) character >>= 8;
}

}  // namespace

bool read_txtwrite(std::string_view xml, pdf::DrawnPage& page) {
  // Several times what a legible page holds. It bounds the time that checking them takes.
  constexpr std::size_t most_glyphs = 60'000;
  // In points: text outside these sizes is a speck or a picture, and is left as it is drawn.
  constexpr double smallest_size = 1;
  constexpr double largest_size = 200;
  // In characters: more than any typeface joins.
  constexpr std::size_t longest_ligature = 8;
  // In points: the ends of a straight string are out of line only by rounding.
  constexpr double straight = 0.25;
  pugi::xml_document document;
  if (!document.load_buffer(xml.data(), xml.size(), pugi::parse_minimal | pugi::parse_escapes,
                            pugi::encoding_utf8))
    return false;
  std::map<std::string, int> numbers;
  std::vector<std::string> fonts;
  std::vector<pdf::Glyph> glyphs;
  int strings = 0;
  for (const pugi::xml_node& span : document.child("page").children("span")) {
    const double size = read_number(span.attribute("size").value()).value_or(0);
    if (size < smallest_size || size > largest_size) continue;
    const auto [font, is_new] =
        numbers.emplace(span.attribute("font").value(), static_cast<int>(fonts.size()));
    if (is_new) fonts.push_back(font->first);
    const auto extent = box_of(span);
    const bool level = std::abs(extent[3] - extent[1]) < straight && extent[2] >= extent[0];
    const bool upright = !level && std::abs(extent[2] - extent[0]) < straight;
    const int turns = !upright ? 0 : extent[3] < extent[1] ? 1 : 3;
    bool first = true;
    ++strings;
    for (const pugi::xml_node& node : span.children("char")) {
      const auto box = box_of(node);
      // The later characters of a ligature take no room.
      if (!std::exchange(first, false) && box[2] == box[0] && level && character_of(node) != U' ' &&
          glyphs.back().text.size() < longest_ligature) {
        glyphs.back().text += character_of(node);
      } else {
        glyphs.push_back({{character_of(node)},
                          box[0],
                          std::max(box[2], box[0]),
                          box[1],
                          size,
                          font->second,
                          level,
                          strings,
                          turns});
      }
      if (glyphs.size() > most_glyphs) return false;
    }
  }
  for (pdf::Glyph& glyph : glyphs) {
    unswap(glyph.text);
    if (glyph.text == U"\u00A0" || glyph.text == U"\t") glyph.text = U" ";
    // Many programs map their hyphen to the soft one. Where nothing was drawn, nothing is typed.
    if (glyph.text == U"\u00AD") glyph.text = U"-";
  }
  page.glyphs = std::move(glyphs);
  page.fonts = std::move(fonts);
  return true;
}

}  // namespace centronics
