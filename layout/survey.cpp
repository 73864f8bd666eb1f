#include "layout/survey.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "layout/utf8.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;

/// Stretches are judged apart, so that no length of text hides binary data after it.
constexpr std::size_t stretch_size = 1024;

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

/// A control code other than BEL to SI, Ctrl-Z and ESC, which terminals, nroff and DOS leave in text.
template <typename Code>
bool is_rare_control(Code code) {
  return code < 0x20 && static_cast<Code>(code - 7) > 8 && static_cast<Code>(code - 0x1A) > 1;
}

std::size_t rare_controls(std::string_view stretch) {
  std::uint16_t count = 0;  // Narrow, for the sake of vector instructions.
  for (const unsigned char byte : stretch) count += static_cast<std::uint16_t>(is_rare_control(byte));
  return count;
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
    if (is_rare_control(unit) || private_use || pair_open != (unit >> 10 == 0x37)) {
      ++reading.unlikely;
    } else if (unit < 0x7F) {
      ++reading.ascii;
      if (unit == ' ' || unit == '\n' || unit == '\r') ++reading.separators;
    }
    pair_open = unit >> 10 == 0x36;
  }
  return reading;
}

}  // namespace

std::optional<std::string_view> binary_kind(std::string_view head) {
  const bool gif = head.starts_with("GIF87a") || head.starts_with("GIF89a");
  if (gif && rare_controls(head.substr(0, 16)) > 0) return "a GIF picture";
  return match(kinds, head);
}

std::optional<std::string_view> marked_encoding(std::string_view head) { return match(marks, head); }

std::optional<std::string_view> unmarked_utf16(std::string_view head) {
  head = head.substr(0, 8 * stretch_size);
  const Utf16Reading little = read_as_utf16(head, false);
  const Utf16Reading big = read_as_utf16(head, true);
  const bool big_endian = big.ascii > little.ascii;
  const Utf16Reading& best = big_endian ? big : little;
  const std::size_t units = head.size() / 2;
  if (units < 2 || best.unlikely > units / 50 + best.ascii / 8) return std::nullopt;

  // Other scripts have few zero bytes, but they do have spaces or line ends, and their bytes make no sense
  // singly.
  std::size_t nonsense = rare_controls(head) - std::ranges::count(head, '\0');
  for (std::string_view rest = head; rest.remove_prefix(ascii_prefix(rest)), !rest.empty();) {
    const Utf8Sequence sequence = first_sequence(rest);
    if (!sequence.valid) ++nonsense;
    rest.remove_prefix(sequence.length);
  }
  const bool other_script =
      head.size() % 2 == 0 && best.separators > units / 1000 && nonsense * 6 > head.size();
  if (best.ascii * 2 <= units && !other_script) return std::nullopt;
  return big_endian ? "UTF-16BE" : "UTF-16LE";
}

void Survey::add(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::size_t size =
        bytes.size() < 2 * stretch_size ? bytes.size() : whole_sequences(bytes.substr(0, stretch_size));
    const std::string_view stretch = bytes.substr(0, size);
    bytes.remove_prefix(size);
    std::size_t invalid = 0;
    for (std::string_view rest = stretch; rest.remove_prefix(ascii_prefix(rest)), !rest.empty();) {
      const Utf8Sequence sequence = first_sequence(rest);
      ++(sequence.valid ? valid_ : invalid);
      rest.remove_prefix(sequence.length);
    }
    const std::size_t controls = rare_controls(stretch);
    judge(size, controls == 0 ? 0 : std::ranges::count(stretch, '\0'), controls, invalid);
  }
}

void Survey::add(std::u32string_view text) {
  for (std::size_t at = 0; at < text.size(); at += stretch_size) {
    const std::u32string_view stretch = text.substr(at, stretch_size);
    const std::size_t invalid = std::ranges::count(stretch, replacement_character);
    // One random UTF-16 unit in 32 is a stray surrogate.
    if (invalid >= 24) binary_ = true;
    judge(stretch.size(), std::ranges::count(stretch, U'\0'),
          std::ranges::count_if(stretch, is_rare_control<char32_t>), invalid);
  }
}

void Survey::judge(std::size_t size, std::size_t nuls, std::size_t controls, std::size_t invalid) {
  // Of random or compressed bytes, 8% are rare controls and over 35% are invalid in UTF-8.
  const bool noise = controls >= 3 && controls * 40 > size && invalid >= 8 && invalid * 5 > size;
  const bool records = nuls >= 32 && nuls * 8 > size;
  const bool numbers = controls >= 64 && controls * 3 > size;
  binary_ = binary_ || noise || records || numbers;
  size_ += size;
  nuls_ += nuls;
  invalid_ += invalid;
}

}  // namespace centronics
