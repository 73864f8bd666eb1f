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

}  // namespace centronics::emulator
