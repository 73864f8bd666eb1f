#include "layout/characters/font_file.h"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <charconv>
#include <memory>
#include <stdexcept>
#include <string>

namespace centronics {
namespace {

using Glyphs = std::map<char32_t, Shape>;

constexpr std::size_t largest_file = 4 << 20;
constexpr int largest_glyph = 64;

[[noreturn]] void damaged(const std::string& cause) {
  throw std::runtime_error("The font is damaged: " + cause + ". Use a fresh copy or another font.");
}

void check_file_size(std::size_t size) {
  if (size > largest_file)
    throw std::runtime_error("The font is larger than 4 MiB. Use one with fewer characters.");
}

void check_glyph_size(std::int64_t width, std::int64_t height) {
  if (width < 0 || height < 0) damaged("a glyph has a negative size");
  if (width > largest_glyph || height > largest_glyph) {
    throw std::runtime_error(
        "The font's glyphs are larger than 64 x 64 dots. Use a small font, such as 5 x 7.");
  }
}

bool is_printable(std::int64_t code) { return code >= ' ' && code <= '~'; }

std::string gunzip(std::string_view file) {
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> guard(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(file.data());
  stream.avail_in = static_cast<uInt>(file.size());
  std::string plain;
  std::array<char, 16384> block{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) damaged("its gzip data is corrupt or cut short");
    check_file_size(plain.size() + block.size() - stream.avail_out);
    plain.append(block.data(), block.size() - stream.avail_out);
  }
  return plain;
}

/// Each row fills whole bytes, with its left dot in the top bit.
Bitmap unpack(std::string_view bytes, int width, int height) {
  Bitmap dots(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x)
      dots.set(x, y, (bytes[y * ((width + 7) / 8) + x / 8] & (0x80 >> x % 8)) != 0);
  }
  return dots;
}

std::uint32_t little_endian(std::string_view file, std::size_t at, std::size_t size) {
  if (at + size > file.size()) damaged("it is cut short");
  std::uint32_t value = 0;
  while (size-- > 0) value = value << 8 | static_cast<unsigned char>(file[at + size]);
  return value;
}

Glyphs read_psf(std::string_view file, bool version1) {
  const auto field = [&](std::size_t at) { return little_endian(file, at, version1 ? 1 : 4); };
  const std::uint64_t start = version1 ? 4 : field(8);
  const bool has_table = (version1 ? field(2) & 6 : field(12) & 1) != 0;
  const std::uint64_t count = version1 ? 256U << (field(2) & 1) : field(16);
  const std::uint64_t stride = field(version1 ? 3 : 20);
  const std::uint32_t height = field(version1 ? 3 : 24);
  const std::uint32_t width = version1 ? 8 : field(28);
  check_glyph_size(width, height);
  if (stride == 0 || stride < std::uint64_t{(width + 7) / 8} * height) damaged("its header's sizes disagree");
  if (start > file.size() || count * stride > file.size() - start) damaged("it is cut short");

  const auto place_of = [&](std::uint64_t index) { return static_cast<std::size_t>(start + index * stride); };
  Glyphs glyphs;
  const auto assign = [&](char32_t code, std::uint64_t index) {
    if (!is_printable(code) || glyphs.contains(code)) return;
    const Bitmap dots =
        unpack(file.substr(place_of(index)), static_cast<int>(width), static_cast<int>(height));
    glyphs[code] = trimmed({dots, 0, dots.height()});
  };
  // The table has 16-bit codes in version 1, and in version 2 UTF-8, in which ASCII stands for itself.
  const std::size_t unit = version1 ? 2 : 1;
  const std::uint32_t end_mark = version1 ? 0xFFFF : 0xFF;
  const std::uint32_t sequence_mark = end_mark - 1;
  std::size_t at = place_of(count);
  for (std::uint32_t index = 0; index < count; ++index) {
    if (!has_table) assign(index, index);
    for (bool in_sequences = false; has_table;) {
      const std::uint32_t code = little_endian(file, at, unit);
      at += unit;
      if (code == end_mark) break;
      in_sequences = in_sequences || code == sequence_mark;
      if (!in_sequences) assign(code, index);
    }
  }
  return glyphs;
}

/// Removes the first word, or line, from `text`.
std::string_view take(std::string_view& text, std::string_view separators = " \t") {
  text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(word.size());
  return word;
}

int number(std::string_view word, int base = 10) {
  int value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value, base);
  if (error != std::errc() || end != word.data() + word.size()) damaged("a number is missing or unreadable");
  return value;
}

Shape read_bdf_box(std::string_view line) {
  const int width = number(take(line));
  const int height = number(take(line));
  const int left = number(take(line));
  const int bottom = number(take(line));
  check_glyph_size(width, height);
  if (std::min(left, bottom) < -largest_glyph || std::max(left, bottom) > largest_glyph)
    damaged("a glyph lies far outside its cell");
  return {Bitmap(width, height), left, bottom + height};
}

Shape read_bdf_rows(std::string_view& file, const Shape& box) {
  const std::size_t digits = static_cast<std::size_t>(box.dots.width() + 7) / 8 * 2;
  std::string bytes;
  for (int y = 0; y < box.dots.height() && digits > 0; ++y) {
    std::string_view line = take(file, "\r\n");
    const std::string_view row = take(line);
    if (row.size() < digits) damaged("a glyph is cut short");
    for (std::size_t at = 0; at < digits; at += 2) bytes += static_cast<char>(number(row.substr(at, 2), 16));
  }
  return trimmed({unpack(bytes, box.dots.width(), box.dots.height()), box.left, box.top});
}

Glyphs read_bdf(std::string_view file) {
  Glyphs glyphs;
  std::string_view box;
  int code = -1;
  while (!file.empty()) {
    std::string_view line = take(file, "\r\n");
    const std::string_view keyword = take(line);
    if (keyword == "ENDFONT") return glyphs;
    if (keyword == "STARTCHAR") code = -1;
    if (keyword == "ENCODING") code = number(take(line));
    if (keyword == "BBX" || keyword == "FONTBOUNDINGBOX") box = line;
    if (keyword == "BITMAP" && is_printable(code) && !glyphs.contains(code)) {
      glyphs[code] = read_bdf_rows(file, read_bdf_box(box));
    }
  }
  damaged("it is cut short");
}

}  // namespace

Glyphs read_ascii_glyphs(std::string_view file) {
  check_file_size(file.size());
  std::string plain;
  if (file.starts_with("\x1F\x8B")) {
    plain = gunzip(file);
    file = plain;
  }
  if (file.empty()) throw std::runtime_error("The font file is empty. Name a BDF or PSF font.");
  if (file.starts_with("\x36\x04")) return read_psf(file, true);
  if (file.starts_with("\x72\xB5\x4A\x86")) return read_psf(file, false);
  if (file.substr(0, 4096).find("STARTFONT") != std::string_view::npos) return read_bdf(file);
  throw std::runtime_error("The font is neither BDF nor PSF. Convert it first, with pcf2bdf or otf2bdf.");
}

}  // namespace centronics
