#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "emulator/ansi/parser.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// A country's substitutes for twelve ASCII characters (351 manual, figure 10-2).
struct NationalSet {
  /// The last byte of its ESC ( sequence.
  char key;
  std::string_view name;
  std::u32string_view substitutes;
  /// The codes whose characters cannot be read with certainty in the manual (A11).
  std::string_view doubtful;

  [[nodiscard]] char32_t character(char code) const;
};

const NationalSet& usa();
/// Null if there is none.
const NationalSet* find_national_set(char key);

/// A set that can be in use: the primary one, or one that ESC ) designates.
struct Typeface {
  /// The last byte of its ESC ) sequence.
  char key = 0;
  std::string_view name;
  /// 0 for fixed pitch, 1 for proportional, 2 for expanded proportional.
  int proportion = 0;
  bool multipass = false;
  bool one_way = false;
  bool national = true;
  bool from_ram = false;
};

const Typeface& primary_typeface();
/// Null if there is none.
const Typeface* find_typeface(char key);

/// In print columns (351 manual, figures 10-1 and 10-2).
int proportional_width(char32_t character);

/// The 353's loadable characters (353 specification, 3.4.3.13).
class RamSet {
 public:
  /// The pins of each column, bit 0 on top.
  using Pattern = std::array<std::uint8_t, bytes_per_ram_character / 2>;

  /// Replaces the whole set. `nibbles` holds whole characters, 96 at most.
  void load(std::string_view nibbles, RuleLog& log);
  [[nodiscard]] const Pattern& pattern(char code) const { return patterns_.at(code - ' '); }

 private:
  std::array<Pattern, most_ram_characters> patterns_{};
};

}  // namespace centronics::emulator::ansi
