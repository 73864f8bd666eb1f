#include "layout/characters/charset.h"

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <stdexcept>

#include "layout/characters/utf8.h"

namespace centronics {
namespace {

constexpr auto failed = static_cast<std::size_t>(-1);
constexpr const char* native_utf32 = std::endian::native == std::endian::little ? "UTF-32LE" : "UTF-32BE";

/// iconv gives "//" a meaning, and the name is quoted in an error.
bool fits_a_name(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
         std::string_view("-_.:").find(c) != std::string_view::npos;
}

iconv_t open_iconv(std::string name) {
  const auto opened = [](iconv_t handle) { return reinterpret_cast<std::intptr_t>(handle) != -1; };
  // In bytes: longer than any encoding's name, and short enough to quote.
  constexpr std::size_t longest_name = 60;
  name.resize(std::min(name.size(), longest_name));
  if (!name.empty() && std::ranges::all_of(name, fits_a_name)) {
    std::string plain = name;  // People write latin-1 and cp-437.
    std::erase_if(plain, [](char c) { return c == '-' || c == '_'; });
    for (const std::string& spelling : {name, plain}) {
      if (spelling.empty()) continue;
      if (iconv_t handle = iconv_open(native_utf32, spelling.c_str()); opened(handle)) return handle;
    }
  }
  std::ranges::replace_if(name, [](char c) { return !fits_a_name(c); }, '?');
  throw std::runtime_error(
      "The encoding \"" + name +
      R"(" is unknown. Name one that "iconv -l" lists, such as UTF-8, CP437 or LATIN1.)");
}

}  // namespace

Charset::Charset(const std::string& name) : iconv_(open_iconv(name)) {
  utf8_ = convert_alone("\xE2\x82\xAC") == U"\u20AC";
  ascii_controls_ = convert_alone("\n") == U"\n";
  if (!utf8_) table_ = tabulate();
  while (unit_ < 4 && !convert_alone(std::string(unit_, '\0'))) unit_ *= 2;
  // A fresh handle, since a reset one may not look for a byte-order mark again.
  iconv_.reset(open_iconv(name));
}

/// Nothing if the bytes are unfinished.
std::optional<std::u32string> Charset::convert_alone(std::string bytes) {
  std::u32string text(8, 0);
  char* in = bytes.data();
  char* out = reinterpret_cast<char*>(text.data());
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size() * sizeof(char32_t);
  iconv(iconv_.get(), nullptr, nullptr, nullptr, nullptr);
  if (iconv(iconv_.get(), &in, &in_left, &out, &out_left) == failed) {
    if (errno != EILSEQ) return std::nullopt;
    return std::u32string(1, replacement_character);
  }
  text.resize(text.size() - out_left / sizeof(char32_t));
  return text;
}

std::optional<Charset::ByteTable> Charset::tabulate() {
  ByteTable table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    const auto text = convert_alone(std::string(1, static_cast<char>(byte)));
    if (!text || text->size() != 1) return std::nullopt;
    table[byte] = text->front();
  }
  return table;
}

std::u32string_view Charset::convert(std::string_view& bytes, bool last) {
  // TSCII, the most prolific encoding, makes four characters of a byte.
  text_.resize(std::max(text_.size(), 4 * bytes.size() + 8));
  std::size_t length = bytes.size();
  if (utf8_) {
    length = from_utf8(bytes, last);
  } else if (table_) {
    std::ranges::transform(bytes, text_.begin(),
                           [&table = *table_](unsigned char byte) { return table[byte]; });
    bytes = {};
  } else {
    length = through_iconv(bytes, last);
  }
  return {text_.data(), length};
}

std::size_t Charset::from_utf8(std::string_view& bytes, bool last) {
  std::string_view rest = bytes.substr(0, last ? bytes.size() : whole_sequences(bytes));
  bytes.remove_prefix(rest.size());
  char32_t* out = text_.data();
  while (!rest.empty()) {
    const std::size_t ascii = ascii_prefix(rest);
    out = std::copy_n(reinterpret_cast<const unsigned char*>(rest.data()), ascii, out);
    rest.remove_prefix(ascii);
    if (rest.empty()) break;
    const Utf8Sequence sequence = first_sequence(rest);
    *out++ = sequence.character;
    rest.remove_prefix(sequence.length);
  }
  return out - text_.data();
}

std::size_t Charset::through_iconv(std::string_view& bytes, bool last) {
  std::size_t length = 0;
  const auto run = [&](char** in, std::size_t* in_left) {
    char* out = reinterpret_cast<char*>(text_.data() + length);
    std::size_t out_left = (text_.size() - length) * sizeof(char32_t);
    const bool done = iconv(iconv_.get(), in, in_left, &out, &out_left) != failed;
    length = text_.size() - out_left / sizeof(char32_t);
    return done;
  };
  while (!bytes.empty()) {
    char* in = const_cast<char*>(bytes.data());  // iconv does not write to its input.
    std::size_t in_left = bytes.size();
    const bool done = run(&in, &in_left);
    bytes.remove_prefix(bytes.size() - in_left);
    const bool unfinished = !done && errno == EINVAL;
    if (done || (unfinished && !last)) break;
    text_.at(length++) = replacement_character;
    bytes.remove_prefix(unfinished ? bytes.size() : std::min(unit_, bytes.size()));
  }
  if (last) run(nullptr, nullptr);
  return length;
}

}  // namespace centronics
