#pragma once

#include <cstddef>
#include <cstdint>

/// The 350's communications RAM. Section numbers are those of its engineering specification.
namespace centronics::cram {

inline constexpr std::size_t size = 2048;

// Addresses (5.2, figure 3). Step counts take two bytes, the low one first.
inline constexpr std::size_t status = 0x00;
inline constexpr std::size_t steps_moved = 0x01;
inline constexpr std::size_t reverse_before = 0x05;
inline constexpr std::size_t forward_before = 0x07;
inline constexpr std::size_t command = 0x09;
inline constexpr std::size_t reverse_after = 0x0A;
inline constexpr std::size_t forward_after = 0x0C;
inline constexpr std::size_t self_test_result = 0x0E;
inline constexpr std::size_t density = 0x0F;
inline constexpr std::size_t options = 0x10;
inline constexpr std::size_t graphics_mode = 0x11;
inline constexpr std::size_t reserved = 0x12;
inline constexpr std::size_t matrix_size = 0x1F;
inline constexpr std::size_t data = 0x20;

// Bits of `status` (5.2.3).
inline constexpr std::uint8_t aborted = 0x80;
inline constexpr std::uint8_t failed = 0x02;
inline constexpr std::uint8_t paper_out = 0x01;

// Bits of `command` (5.2.9).
inline constexpr std::uint8_t home = 0x80;
inline constexpr std::uint8_t underline = 0x40;
inline constexpr std::uint8_t expand = 0x20;
inline constexpr std::uint8_t print = 0x10;
inline constexpr std::uint8_t override_paper_out = 0x08;
inline constexpr std::uint8_t generator_mask = 0x06;
inline constexpr std::uint8_t self_test = 0x01;
/// On cut sheets, this whole command asks the operator for a sheet. The printer only homes its head for it,
/// as it must before the forms lever is moved (351 manual, 1.2).
inline constexpr std::uint8_t next_sheet = home | generator_mask;

// Bits of `self_test_result` that the tests at power-up set (5.2.4), and those that are always zero.
inline constexpr std::uint8_t bad_program_rom = 0x01;
inline constexpr std::uint8_t bad_cram = 0x02;
inline constexpr std::uint8_t bad_printer_ram = 0x08;
inline constexpr std::uint8_t unused_self_test_bits = 0x34;

// Bits of `density` (5.2.12).
inline constexpr std::uint8_t pitch_mask = 0x07;
inline constexpr std::uint8_t pitch_10 = 0;
inline constexpr std::uint8_t pitch_12 = 3;
inline constexpr std::uint8_t pitch_13_3 = 4;
inline constexpr std::uint8_t pitch_15 = 5;
inline constexpr std::uint8_t pitch_16_67 = 6;
inline constexpr std::uint8_t graphics = 0x08;
inline constexpr std::uint8_t high_density = 0x10;
inline constexpr std::uint8_t unused_density_bit = 0x20;
inline constexpr std::uint8_t load_font = 0x40;
inline constexpr std::uint8_t one_way = 0x80;

// Bits of `options` (5.2.13).
inline constexpr std::uint8_t cut_sheet = 0x01;

// Values of `graphics_mode` (5.2.14).
inline constexpr std::uint8_t mode_apa = 0;
inline constexpr std::uint8_t mode_normal = 1;
inline constexpr std::uint8_t mode_non_apa = 2;

/// In `mode_normal` only the first `glyph_columns` of every `cell_columns` may hold dots.
inline constexpr std::size_t cell_columns = 10;
inline constexpr std::size_t glyph_columns = 7;
/// A character in a font is its columns and one byte for the ninth pin (5.4.1).
inline constexpr std::size_t glyph_bytes = 8;
/// A font load copies the arguments too, and they become the shapes of the codes below this.
inline constexpr std::uint8_t first_code = data / glyph_bytes;
/// A high-density character is its columns alone (5.4.4).
inline constexpr std::size_t dense_glyph_bytes = 15;
/// Even if the printer allowed 16 bytes for each, no code up to this would lie outside its generator.
inline constexpr std::uint8_t last_dense_code = 0x7F;

inline constexpr unsigned max_steps = 0xFFF;
/// Half an inch. Further back, fanfold paper may leave the tractors.
inline constexpr unsigned max_fanfold_reverse = 60;

inline constexpr std::size_t max_columns = 1320;
/// 5.2.13 shortens the line without a figure. The 351, on the same mechanism, has 12 in (its table A-2).
inline constexpr std::size_t max_cut_sheet_columns = 1200;

/// C-RAM from address 0, as a frame carries it; the rest is zero. It stands in for std::span, which a
/// freestanding C++20 compiler need not have.
class Image {
 public:
  constexpr Image(const std::uint8_t* bytes, std::size_t count) noexcept : bytes_(bytes), size_(count) {}
  template <class Bytes>
  constexpr Image(const Bytes& bytes) noexcept : Image(bytes.data(), bytes.size()) {}

  constexpr const std::uint8_t* data() const noexcept { return bytes_; }
  constexpr std::size_t size() const noexcept { return size_; }
  constexpr const std::uint8_t* begin() const noexcept { return bytes_; }
  constexpr const std::uint8_t* end() const noexcept { return bytes_ + size_; }

  constexpr std::uint8_t operator[](std::size_t address) const noexcept {
    return address < size_ ? bytes_[address] : 0;
  }
  constexpr bool has(std::size_t address, std::uint8_t bits) const noexcept {
    return ((*this)[address] & bits) != 0;
  }
  constexpr unsigned word(std::size_t address) const noexcept {
    return (*this)[address] | unsigned{(*this)[address + 1]} << 8;
  }

 private:
  const std::uint8_t* bytes_;
  std::size_t size_;
};

}  // namespace centronics::cram
