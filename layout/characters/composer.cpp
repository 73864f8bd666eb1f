#include "layout/characters/composer.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace centronics {
namespace {

/// Every character below this is composed already, and joins nothing before it.
constexpr char32_t first_mark = 0x300;
constexpr char32_t byte_order_mark = 0xFEFF;
/// No language needs more marks on a letter (UAX #15, stream-safe text), and the limit keeps the time linear.
constexpr std::size_t longest_cluster = 32;
constexpr std::size_t longest_decomposition = 4;

const utf8proc_property_t& property(char32_t character) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(character));
}

bool may_join_previous(char32_t character) {
  const bool hangul_vowel = character >= 0x1161 && character <= 0x1175;
  const bool hangul_final = character >= 0x11A8 && character <= 0x11C2;
  const auto category = property(character).category;
  return hangul_vowel || hangul_final || category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC;
}

std::size_t plain_prefix(std::u32string_view text) {
  // With no early exit inside a stride, the compiler uses vector instructions.
  constexpr std::size_t stride = 64;
  std::size_t length = 0;
  for (; length + stride <= text.size(); length += stride) {
    char32_t bits = 0;
    for (const char32_t character : text.substr(length, stride)) bits |= character;
    if (bits >= first_mark) break;
  }
  while (length < text.size() && text[length] < first_mark) ++length;
  return length;
}

}  // namespace

std::u32string_view Composer::add(std::u32string_view piece, bool last) {
  settled_.clear();
  while (!piece.empty()) {
    if (const std::size_t plain = plain_prefix(piece); plain > 0) {
      settle();
      settled_.append(piece.substr(0, plain - 1));
      cluster_ += piece[plain - 1];
      piece.remove_prefix(plain);
    }
    for (; !piece.empty() && piece.front() >= first_mark; piece.remove_prefix(1)) {
      if (piece.front() == byte_order_mark) continue;
      if (cluster_.size() == longest_cluster || !may_join_previous(piece.front())) settle();
      cluster_ += piece.front();
    }
  }
  if (last) settle();
  return settled_;
}

void Composer::settle() {
  if (cluster_.size() == 1 && cluster_.front() < first_mark) {
    settled_ += cluster_.front();
    cluster_.clear();
    return;
  }
  std::array<utf8proc_int32_t, longest_cluster * longest_decomposition> parts;
  utf8proc_ssize_t count = 0;
  for (const char32_t character : cluster_) {
    count += utf8proc_decompose_char(static_cast<utf8proc_int32_t>(character), &parts[count],
                                     longest_decomposition, UTF8PROC_DECOMPOSE, nullptr);
  }
  // Canonical order: marks are sorted by class, and none passes a letter.
  for (utf8proc_ssize_t next = 1; next < count; ++next) {
    const auto rank = property(parts[next]).combining_class;
    for (auto at = next; rank != 0 && at > 0 && property(parts[at - 1]).combining_class > rank; --at) {
      std::swap(parts[at], parts[at - 1]);
    }
  }
  if (count > 1) {
    count = utf8proc_normalize_utf32(parts.data(), count,
                                     static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_STABLE));
  }
  for (utf8proc_ssize_t at = 0; at < count; ++at) settled_ += static_cast<char32_t>(parts[at]);
  cluster_.clear();
}

}  // namespace centronics
