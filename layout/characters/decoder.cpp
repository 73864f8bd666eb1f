#include "layout/characters/decoder.h"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "layout/characters/binary_sniffer.h"
#include "layout/characters/charset.h"
#include "layout/characters/composer.h"
#include "layout/characters/encoding_guesser.h"
#include "layout/characters/padding.h"
#include "layout/characters/signatures.h"
#include "layout/characters/utf8.h"

namespace centronics {
namespace {

constexpr std::size_t block_size = 16384;
constexpr std::size_t whole_file = SIZE_MAX;

/// Fills `into`, unless the source ends first.
std::size_t fill(TextSource& source, std::span<char> into) {
  std::size_t size = 0;
  while (size < into.size()) {
    const std::size_t count = source.read(into.subspan(size));
    if (count == 0) break;
    size += count;
  }
  return size;
}

/// Reads up to `limit` bytes. What `use` leaves of one block begins the next.
void for_each_block(TextSource& source, std::size_t limit,
                    const std::function<void(std::string_view& bytes, bool last)>& use) {
  std::string block(block_size, '\0');
  std::size_t kept = 0;
  for (bool last = false; !last;) {
    const std::size_t added =
        fill(source, std::span(block).subspan(kept, std::min(limit, block_size - kept)));
    const std::size_t size = kept + added;
    limit -= added;
    last = size < block.size();
    std::string_view bytes(block.data(), size);
    use(bytes, last);
    kept = bytes.size();
    if (kept > 0) std::memmove(block.data(), bytes.data(), kept);
  }
}

[[noreturn]] void refuse(std::string_view kind) {
  throw std::runtime_error(
      "The file is not text: it is " + std::string(kind) +
      ". Save it as plain text or PDF, or use -o raw if it holds the printer's own codes.");
}

/// The bytes in one code: 2 for UTF-16.
std::size_t unit_of(const std::string& name) {
  constexpr std::string_view widest_nul("\0\0\0\0", 4);
  std::string_view bytes = widest_nul;
  return widest_nul.size() / std::max<std::size_t>(1, Charset(name).convert(bytes, true).size());
}

/// In bytes, without the NULs and Ctrl-Zs at the end.
std::size_t unpadded_size(TextSource& source, std::size_t unit) {
  std::size_t offset = 0;
  std::size_t size = 0;
  for_each_block(source, whole_file, [&](std::string_view& bytes, bool /*last*/) {
    const std::size_t content = bytes.find_last_not_of(std::string_view("\0\x1A", 2)) + 1;
    if (content > 0) size = offset + content;
    offset += std::exchange(bytes, {}).size();
  });
  source.rewind();
  // A wide character may itself end in a zero byte.
  return (size + unit - 1) / unit * unit;
}

/// Refuses binary data, and fills in the line ends and the size.
Utf8Counts examine(TextSource& source, Encoding& encoding) {
  Charset charset(encoding.name);
  encoding.size = unpadded_size(source, charset.has_ascii_controls() ? 1 : unit_of(encoding.name));
  BinarySniffer sniffer;
  LineEndCounter counter;
  const auto add = [&](auto text) {
    sniffer.add(text);
    counter.add(text);
  };
  // Closing NULs help to tell a sparse binary file, but padding need not be valid in a wide encoding.
  const std::size_t limit = charset.has_ascii_controls() ? whole_file : encoding.size;
  for_each_block(source, limit, [&](std::string_view& bytes, bool last) {
    if (charset.has_ascii_controls()) {
      const std::size_t size = last ? bytes.size() : whole_sequences(bytes);
      add(bytes.substr(0, size));
      bytes.remove_prefix(size);
    } else {
      add(charset.convert(bytes, last));
    }
    if (last ? sniffer.is_binary() : sniffer.met_binary()) refuse("binary data");
  });
  source.rewind();
  encoding.line_ends = counter.line_ends();
  return sniffer.utf8();
}

void guess_name(TextSource& source, Utf8Counts utf8, Encoding& encoding) {
  EncodingGuesser guesser;
  for_each_block(source, encoding.size, [&](std::string_view& bytes, bool /*last*/) {
    guesser.add(bytes);
    bytes = {};
  });
  source.rewind();
  const EncodingGuess guess = guesser.guess(utf8);
  encoding.name = guess.name;
  if (!guess.alternative) return;
  encoding.warning = "The file does not say its encoding, and " + guess.name +
                     " is only a guess. Check its accents and currency signs, and name the right one, as in"
                     " -o TextEncoding=" +
                     *guess.alternative + ".";
}

}  // namespace

Encoding detect_encoding(TextSource& source, const std::string& named) {
  std::string head(block_size, '\0');
  head.resize(fill(source, head));
  source.rewind();
  // A mistyped name is an error even where a mark outranks it.
  const bool named_wide = !named.empty() && !Charset(named).has_ascii_controls();

  std::string name = named;
  if (const auto marked = marked_encoding(head)) {
    name = *marked;
  } else if (const auto kind = binary_kind(head); kind && !named_wide) {
    refuse(*kind);
  } else if (named.empty() || named_wide) {
    // The name "UTF-16" leaves the order open, and iconv would assume the machine's own.
    const bool order_open = named.empty() || named.ends_with("16");
    if (const auto wide = unmarked_utf16(head); wide && order_open) name = *wide;
  }

  Encoding encoding{name.empty() ? "UTF-8" : name};
  const Utf8Counts utf8 = examine(source, encoding);
  if (name.empty() && utf8.invalid > 0) guess_name(source, utf8, encoding);
  return encoding;
}

void decode(TextSource& source, const Encoding& encoding, const TakeText& take) {
  Charset charset(encoding.name);
  Composer composer;
  EndMarkFilter end_marks(take);
  NulFilter nuls(encoding.line_ends, [&](std::u32string_view text) { end_marks.add(text); });
  for_each_block(source, encoding.size, [&](std::string_view& bytes, bool last) {
    nuls.add(composer.add(charset.convert(bytes, last), last));
  });
}

}  // namespace centronics
