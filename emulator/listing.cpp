#include "emulator/listing.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

namespace centronics::emulator {
namespace {

constexpr std::array<std::string_view, 33> control_names = {
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",
    "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
    "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP"};

bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

std::string name(unsigned char byte) {
  if (byte < control_names.size()) return std::string(control_names[byte]);
  if (byte == 0x7F) return "DEL";
  if (byte > 0x7F) return fmt::format("0x{:02X}", byte);
  return {static_cast<char>(byte)};
}

}  // namespace

std::string spell(std::string_view bytes) {
  std::string words;
  for (const char byte : bytes) {
    if (!words.empty() && !(is_digit(byte) && is_digit(words.back()))) words += ' ';
    words += name(static_cast<unsigned char>(byte));
  }
  return words;
}

Command text_command(std::size_t offset, std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    if (byte == '"' || byte == '\\') quoted += '\\';
    quoted += code >= 0x20 && code < 0x7F ? std::string{byte} : fmt::format("\\x{:02X}", code);
  }
  return {.offset = offset, .code = "text", .meaning = quoted + '"'};
}

Command graphics_command(std::size_t offset, std::string_view columns, char blank) {
  const auto inked = std::ranges::count_if(columns, [blank](char column) { return column != blank; });
  return {
      .offset = offset,
      .code = "graphics",
      .meaning = fmt::format("{} column{}, {} inked", columns.size(), columns.size() == 1 ? "" : "s", inked)};
}

void Transcript::add(Command command) {
  end_text();
  if (listing_ != nullptr) listing_->push_back(std::move(command));
}

void Transcript::add_text(std::size_t offset, char byte) {
  if (listing_ == nullptr) return;
  if (text_.empty()) text_offset_ = offset;
  text_ += byte;
}

void Transcript::end_text() {
  if (!text_.empty()) listing_->push_back(text_command(text_offset_, text_));
  text_.clear();
}

}  // namespace centronics::emulator
