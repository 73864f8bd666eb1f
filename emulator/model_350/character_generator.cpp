#include "emulator/model_350/character_generator.h"

#include <algorithm>
#include <cstdint>

namespace centronics::emulator::model_350 {
namespace {

constexpr std::size_t standard_width = 7;
constexpr std::uint16_t ninth_pin = 1 << 8;

constexpr std::size_t high_density_width = 15;

}  // namespace

std::size_t matrix_width(const Cram& cram) {
  if (cram.high_density) return high_density_width;
  return cram.nine_wide ? 9 : standard_width;
}

bool has_adjacent_dots(const Matrix::Columns& columns) {
  return std::ranges::adjacent_find(columns, [](unsigned a, unsigned b) { return (a & b) != 0; }) !=
         columns.end();
}

CharacterGenerator::CharacterGenerator(const Cram& load, const RuleLog& log)
    : pads_high_density_(log.is_other("A19")) {
  std::ranges::copy(load.image, bytes_.begin());
  // Past the end of C-RAM, its addresses start again.
  if (log.is_other("A18")) std::ranges::rotate(bytes_, bytes_.begin() + data_address);
}

/// Only a seven-wide character has a byte for the ninth pin (5.4.1, 5.4.2).
std::size_t CharacterGenerator::bytes_per_character(std::size_t width) const {
  return width == standard_width || (width == high_density_width && pads_high_density_) ? width + 1 : width;
}

std::optional<Matrix::Columns> CharacterGenerator::character(unsigned char code, std::size_t width) const {
  const std::size_t address = code * bytes_per_character(width);
  if (address + bytes_per_character(width) > bytes_.size()) return std::nullopt;
  const unsigned ninth_row = width == standard_width ? bytes_[address + width] : 0;
  Matrix::Columns columns{};
  for (std::size_t column = 0; column < width; ++column) {
    columns[column] = bytes_[address + column];
    if ((ninth_row >> column & 1) != 0) columns[column] |= ninth_pin;
  }
  return columns;
}

bool CharacterGenerator::holds_adjacent_dots(std::size_t width) const {
  for (unsigned code = 0; code <= 0xFF; ++code) {
    if (code * bytes_per_character(width) < data_address) continue;
    const auto columns = character(static_cast<unsigned char>(code), width);
    if (columns && has_adjacent_dots(*columns)) return true;
  }
  return false;
}

}  // namespace centronics::emulator::model_350
