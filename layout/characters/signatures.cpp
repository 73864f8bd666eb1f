#include "layout/characters/signatures.h"

#include <algorithm>
#include <array>
#include <string>

#include "layout/characters/binary_sniffer.h"
#include "layout/characters/utf8.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;

/// In bytes: enough lines to tell UTF-16 by.
constexpr std::size_t utf16_sample_size = 8192;
/// UTF-16 text may have one unlikely unit in so many, and one more for so many of ASCII, which is hardly
/// ever chance.
constexpr std::size_t units_to_an_unlikely_one = 50;
constexpr std::size_t ascii_to_an_unlikely_one = 8;
/// Other data may read as a space or a line end once in so many units.
constexpr std::size_t units_to_a_chance_separator = 1000;
/// Read singly, more than one in so many of another script's bytes make no sense.
constexpr std::size_t bytes_to_a_senseless_one = 6;

bool is_high_surrogate(unsigned unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(unsigned unit) { return unit >= 0xDC00 && unit < 0xE000; }

struct Magic {
  std::string_view bytes;
  std::string_view meaning;
  std::size_t offset = 0;
};

// Only signatures with which no text would begin.
constexpr auto kinds = std::to_array<Magic>({
    {"\177ELF", "a program"},
    {"MZ\x90\0"sv, "a Windows program"},
    {"\xCF\xFA\xED\xFE", "a macOS program"},
    {"\xCA\xFE\xBA\xBE", "a program"},
    {"PK\3\4", "a ZIP archive or an office document"},
    {"PK\5\6", "a ZIP archive"},
    {"\xD0\xCF\x11\xE0", "an office document"},
    {"\x1F\x8B", "a gzip archive"},
    {"1AY&SY", "a bzip2 archive", 4},
    {"\3757zXZ", "an xz archive"},
    {"\x28\xB5\x2F\xFD", "a Zstandard archive"},
    {"7z\xBC\xAF", "a 7-Zip archive"},
    {"Rar!\x1A\7", "a RAR archive"},
    {"ustar\0"sv, "a tar archive", 257},
    {"ustar  \0"sv, "a tar archive", 257},
    {"\x89PNG", "a PNG picture"},
    {"\xFF\xD8\xFF", "a JPEG picture"},
    {"II*\0"sv, "a TIFF picture"},
    {"MM\0*"sv, "a TIFF picture"},
    {"WEBPVP8", "a WebP picture", 8},
    {"%PDF-1.", "a PDF document"},
    {"%PDF-2.", "a PDF document"},
    {"SQLite format 3\0"sv, "a database"},
});

constexpr auto marks = std::to_array<Magic>({
    {"\xEF\xBB\xBF", "UTF-8"},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
});

template <std::size_t size>
std::optional<std::string_view> match(const std::array<Magic, size>& table, std::string_view head) {
  for (const Magic& magic : table) {
    if (head.substr(std::min(magic.offset, head.size())).starts_with(magic.bytes)) return magic.meaning;
  }
  return std::nullopt;
}

std::size_t rare_controls(std::string_view bytes) {
  return std::ranges::count_if(bytes, is_rare_control<unsigned char>);
}

/// Also without the pairs of bytes that touch the padding: one byte of it after a letter looks like UTF-16.
std::string without_padding(std::string_view bytes) {
  const auto is_padding = [&](std::size_t at) {
    return at < bytes.size() && bytes.substr(at, 2).find_first_not_of("\0\x1A"sv) == std::string_view::npos;
  };
  std::string content;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    const bool after_padding = at > 0 && is_padding(at - 2);
    if (!after_padding && !is_padding(at) && !is_padding(at + 2)) content += bytes.substr(at, 2);
  }
  return content;
}

struct Utf16Reading {
  std::size_t ascii = 0;
  std::size_t separators = 0;
  std::size_t unlikely = 0;
};

Utf16Reading read_as_utf16(std::string_view bytes, bool big_endian) {
  Utf16Reading reading;
  bool pair_open = false;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const unsigned high = static_cast<unsigned char>(bytes[big_endian ? at : at + 1]);
    const unsigned unit = high << 8 | static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
    const bool private_use = unit >= 0xE000 && unit < 0xF900;
    const bool noncharacter = unit >= 0xFFFE;
    if (is_rare_control(unit) || private_use || noncharacter || pair_open != is_low_surrogate(unit)) {
      ++reading.unlikely;
    } else if (unit < 0x7F) {
      ++reading.ascii;
      if (unit == ' ' || unit == '\n' || unit == '\r') ++reading.separators;
    }
    pair_open = is_high_surrogate(unit);
  }
  return reading;
}

}  // namespace

std::optional<std::string_view> binary_kind(std::string_view head) {
  const bool gif = head.starts_with("GIF87a") || head.starts_with("GIF89a");
  if (gif && std::ranges::any_of(head.substr(0, 16),
                                 [](unsigned char byte) { return byte == 0 || is_rare_control(byte); }))
    return "a GIF picture";
  return match(kinds, head);
}

std::optional<std::string_view> marked_encoding(std::string_view head) { return match(marks, head); }

std::optional<std::string_view> unmarked_utf16(std::string_view head) {
  const std::string content = without_padding(head.substr(0, utf16_sample_size));
  head = content;
  const Utf16Reading little = read_as_utf16(head, false);
  const Utf16Reading big = read_as_utf16(head, true);
  const bool big_endian = big.ascii > little.ascii;
  const Utf16Reading& best = big_endian ? big : little;
  const std::size_t units = head.size() / 2;
  if (units < 2 || best.unlikely > units / units_to_an_unlikely_one + best.ascii / ascii_to_an_unlikely_one)
    return std::nullopt;

  // Other scripts have few zero bytes, but they do have spaces or line ends, and their bytes make no sense
  // singly.
  std::size_t nonsense = rare_controls(head);
  // A code page's text with one NUL after it has one such separator too, but no control codes.
  const std::size_t chance_separators = units / units_to_a_chance_separator + (nonsense == 0 ? 1 : 0);
  for (std::string_view rest = head; rest.remove_prefix(ascii_prefix(rest)), !rest.empty();) {
    const Utf8Sequence sequence = first_sequence(rest);
    if (!sequence.valid) ++nonsense;
    rest.remove_prefix(sequence.length);
  }
  const bool other_script = head.size() % 2 == 0 && best.separators > chance_separators &&
                            nonsense * bytes_to_a_senseless_one > head.size();
  if (best.ascii * 2 <= units && !other_script) return std::nullopt;
  return big_endian ? "UTF-16BE" : "UTF-16LE";
}

}  // namespace centronics
