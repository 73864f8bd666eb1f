#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

#include "layout/characters/charset.h"

namespace centronics::escapes {

/// What a printer's codes stand for, by its national set and its code page.
class CharacterTable {
 public:
  /// Stands for the Epson's upper half of italics, in place of a code page's number.
  static constexpr int italics = 0;
  static constexpr int usual_page = 437;

  /// An `encoding` that is not empty goes over every code page. Throws std::runtime_error if it is unknown.
  explicit CharacterTable(std::string encoding);

  void reset();
  /// Each is false, and changes nothing, if there is no such set or page.
  bool select_nation(int number);
  bool select_page(int number);

  [[nodiscard]] bool is_named() const { return !encoding_.empty(); }
  /// Whether a code is the italic form of the one 128 below it.
  [[nodiscard]] bool is_italic(char code) const { return page_ == italics && (code & 0x80) != 0; }
  /// Control codes stand for the symbols of the PC.
  std::u32string decode(std::string_view bytes);

 private:
  Charset* charset_of(int page);

  std::string encoding_;
  std::map<std::string, Charset> charsets_;
  int nation_ = 0;
  int page_ = usual_page;
};

/// The page that ESC ( t names by this number, or ESC/POS's ESC t; -1 if it is not known.
int epson_code_page(int number);
int receipt_code_page(int number);

}  // namespace centronics::escapes
