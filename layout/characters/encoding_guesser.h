#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <string_view>

#include "layout/characters/binary_sniffer.h"

namespace centronics {

struct EncodingGuess {
  /// As iconv knows it.
  std::string name;
  /// If the guess is doubtful, the encoding to try next.
  std::optional<std::string> alternative;
};

/// Guesses the encoding of a file that is not sound UTF-8, from a sample of bounded size.
class EncodingGuesser {
 public:
  /// The bytes may be cut anywhere.
  void add(std::string_view bytes);
  /// Once all have been added.
  EncodingGuess guess(Utf8Counts utf8);

 private:
  void end_line();

  /// The first lines that go beyond ASCII, and each later one that brings a new byte.
  std::string sample_;
  std::string line_;
  std::bitset<256> seen_;
  bool beyond_ascii_ = false;
  bool new_byte_ = false;
};

}  // namespace centronics
