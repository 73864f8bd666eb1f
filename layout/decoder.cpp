#include "layout/decoder.h"

#include <algorithm>
#include <cstring>
#include <stdexcept>

#include "layout/charset.h"
#include "layout/composer.h"
#include "layout/survey.h"
#include "layout/utf8.h"

namespace centronics {
namespace {

using Take = std::function<void(std::u32string_view)>;

constexpr std::size_t block_size = 16384;
constexpr char32_t ctrl_z = 0x1A;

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

/// What `use` leaves of one block begins the next.
void for_each_block(TextSource& source, const std::function<void(std::string_view& bytes, bool last)>& use) {
  std::string block(block_size, '\0');
  std::size_t kept = 0;
  for (bool last = false; !last;) {
    const std::size_t size = kept + fill(source, std::span(block).subspan(kept));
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

Survey survey_all(TextSource& source, Charset charset) {
  Survey survey;
  for_each_block(source, [&](std::string_view& bytes, bool last) {
    if (charset.has_ascii_controls()) {
      const std::size_t size = last ? bytes.size() : whole_sequences(bytes);
      survey.add(bytes.substr(0, size));
      bytes.remove_prefix(size);
    } else {
      survey.add(charset.convert(bytes, last));
    }
    if (survey.binary()) refuse("binary data");
  });
  source.rewind();
  return survey;
}

/// Holds back Ctrl-Zs and one line end after them, until more text shows that they do not close the file.
class EndMarkFilter {
 public:
  explicit EndMarkFilter(const Take& take) : take_(take) {}

  void add(std::u32string_view text) {
    const std::size_t body = text.find_last_not_of(U"\x1A\r\n") + 1;
    if (body > 0) {
      release();
      take_(text.substr(0, body));
    }
    for (text.remove_prefix(body); !text.empty();) {
      const std::size_t count = marks_ == 0 ? std::min(text.find(ctrl_z), text.size()) : 0;
      if (count > 0) take_(text.substr(0, count));
      if (count < text.size()) hold(text[count]);
      text.remove_prefix(std::min(count + 1, text.size()));
    }
  }

 private:
  void hold(char32_t character) {
    if (!line_end_.empty() && (line_end_ != U"\r" || character != '\n')) release();
    if (character == ctrl_z) {
      ++marks_;
    } else if (marks_ > 0) {
      line_end_ += character;
    } else {
      take_({&character, 1});
    }
  }

  void release() {
    while (marks_ > 0) {
      const std::u32string run(std::min(marks_, block_size), ctrl_z);
      take_(run);
      marks_ -= run.size();
    }
    if (!line_end_.empty()) take_(line_end_);
    line_end_.clear();
  }

  const Take& take_;
  std::size_t marks_ = 0;
  std::u32string line_end_;
};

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

  const Survey survey = survey_all(source, Charset(name.empty() ? "UTF-8" : name));
  if (!name.empty()) return {name};
  return survey.utf8() ? Encoding{"UTF-8"} : Encoding{"WINDOWS-1252", true};
}

void decode(TextSource& source, const Encoding& encoding, const Take& take) {
  Charset charset(encoding.name);
  Composer composer;
  EndMarkFilter filter(take);
  for_each_block(source, [&](std::string_view& bytes, bool last) {
    filter.add(composer.add(charset.convert(bytes, last), last));
  });
}

}  // namespace centronics
