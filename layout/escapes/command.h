#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// Reads what programs send to Epson and IBM printers, and sets it on pages.
namespace centronics::escapes {

/// ASCII's names.
namespace ascii {
constexpr int nul = 0x00;
constexpr int soh = 0x01;
constexpr int eot = 0x04;
constexpr int enq = 0x05;
constexpr int bel = 0x07;
constexpr int so = 0x0E;
constexpr int si = 0x0F;
constexpr int dle = 0x10;
constexpr int dc1 = 0x11;
constexpr int dc2 = 0x12;
constexpr int dc3 = 0x13;
constexpr int dc4 = 0x14;
constexpr int can = 0x18;
constexpr int sub = 0x1A;
constexpr int esc = 0x1B;
constexpr int fs = 0x1C;
constexpr int gs = 0x1D;
constexpr int del = 0x7F;
}  // namespace ascii

inline bool is_among(int byte, std::string_view codes) {
  return byte > 0 && codes.find(static_cast<char>(byte)) != std::string_view::npos;
}

/// Some text, a control code, or a whole sequence.
struct Command {
  enum class Kind : std::uint8_t {
    text,
    control,
    sequence,
    /// Of no known length, so that only its first two bytes were taken.
    unknown,
    /// A terminal's or a Centronics's own.
    ansi,
    pcl,
  };

  Kind kind = Kind::text;
  std::uint64_t offset = 0;
  /// A control code, or the one that begins a sequence.
  int prefix = 0;
  int code = 0;
  /// The letter after ESC ( or ESC [, and their like.
  int function = 0;
  /// The text, or the parameters and as much of their data as can be of use.
  std::string bytes;
  /// The file ends within it.
  bool cut_short = false;

  /// 0 if there is none.
  [[nodiscard]] int parameter(std::size_t index = 0) const {
    return index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0;
  }
  /// Two bytes, the low one first.
  [[nodiscard]] int word(std::size_t index = 0) const { return parameter(index) | parameter(index + 1) << 8; }
  /// The printers take both 1 and the digit 1 for on.
  [[nodiscard]] bool is_on() const { return parameter() % 2 == 1; }
  [[nodiscard]] bool is_escape(int letter) const { return prefix == ascii::esc && code == letter; }
  /// As the manuals write it, such as "ESC ( U".
  [[nodiscard]] std::string name() const;
};

/// How ESC * lays out its dots.
struct BitImageMode {
  /// Columns an inch; 0 if there is no such mode.
  int density = 0;
  int pins = 8;

  [[nodiscard]] int bytes_a_column() const { return (pins + 7) / 8; }
};

BitImageMode bit_image_mode(int number);

}  // namespace centronics::escapes
