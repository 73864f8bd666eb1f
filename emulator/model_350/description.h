#pragma once

#include <cstddef>

#include "emulator/emulator.h"
#include "emulator/model_350/cram.h"

namespace centronics::emulator::model_350 {

/// A frame in words, its events in the order in which they happen.
Command describe(std::size_t offset, const Cram& cram);

}  // namespace centronics::emulator::model_350
