#include "layout/characters/padding.h"

#include <algorithm>

namespace centronics {
namespace {

constexpr char32_t ctrl_z = 0x1A;
/// In characters. No printer's line is longer, so a longer run of NULs keeps no column in its place.
constexpr std::size_t widest_field = 256;
/// In characters, to keep memory flat.
constexpr std::size_t longest_piece = 16384;

bool bounds_a_line(char32_t character) {
  return std::u32string_view(U"\n\v\f\r\x1A\x85").find(character) != std::u32string_view::npos;
}

}  // namespace

void NulFilter::add(std::u32string_view text) {
  while (!text.empty()) {
    const std::size_t nuls = std::min(text.find_first_not_of(U'\0'), text.size());
    nuls_ += nuls;
    text.remove_prefix(nuls);
    if (text.empty()) return;
    if (nuls_ > 0) release(text.front());
    const std::u32string_view content = text.substr(0, text.find(U'\0'));
    take_(content);
    previous_ = content.back();
    text.remove_prefix(content.size());
  }
}

void NulFilter::release(char32_t next) {
  const std::size_t nuls = std::exchange(nuls_, 0);
  if (bounds_a_line(previous_) || bounds_a_line(next)) return;
  has_fields_ = has_fields_ || nuls > 1;
  if (!has_fields_) {
    take_(std::u32string(1, U'\0'));
  } else if (line_ends_ == LineEnds::none) {
    take_(U"\n");
  } else {
    take_(std::u32string(nuls > widest_field ? 1 : nuls, U' '));
  }
}

void EndMarkFilter::add(std::u32string_view text) {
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

void EndMarkFilter::hold(char32_t character) {
  if (!line_end_.empty() && (line_end_ != U"\r" || character != '\n')) release();
  if (character == ctrl_z) {
    ++marks_;
  } else if (marks_ > 0) {
    line_end_ += character;
  } else {
    take_({&character, 1});
  }
}

void EndMarkFilter::release() {
  while (marks_ > 0) {
    const std::u32string run(std::min(marks_, longest_piece), ctrl_z);
    take_(run);
    marks_ -= run.size();
  }
  if (!line_end_.empty()) take_(line_end_);
  line_end_.clear();
}

}  // namespace centronics
