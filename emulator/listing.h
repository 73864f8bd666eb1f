#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// A job's commands in words, as a printer language reports them.
using Listing = std::vector<Command>;

/// Bytes as the manuals write them, such as "ESC [ 6 ; 16 v".
std::string spell(std::string_view bytes);

/// A stretch of text, quoted.
Command text_command(std::size_t offset, std::string_view text);

/// A stretch of graphics, summarised. `blank` is the byte that fires no pin.
Command graphics_command(std::size_t offset, std::string_view columns, char blank);

/// Keeps a listing for a printer that takes one byte at a time, joining characters into stretches of text.
class Transcript {
 public:
  /// Keeps nothing if `listing` is null.
  explicit Transcript(Listing* listing) : listing_(listing) {}

  void add(Command command);
  void add_text(std::size_t offset, char byte);
  void end_text();

 private:
  Listing* listing_;
  std::string text_;
  std::size_t text_offset_ = 0;
};

}  // namespace centronics::emulator
