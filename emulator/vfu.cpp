#include "emulator/vfu.h"

#include "emulator/codes.h"

namespace centronics::emulator {

Vfu::Load Vfu::collect(std::string& entries, char byte) {
  // Two bytes a line, each with bit 6 set.
  if (byte == code::stop_load) return entries.size() % 2 == 0 ? Load::finished : Load::malformed;
  if ((byte & 0x40) == 0 || entries.size() / 2 == most_lines_per_form) return Load::malformed;
  entries += byte;
  return Load::unfinished;
}

Vfu::Vfu(std::string_view entries, bool swapped) : length_(static_cast<int>(entries.size() / 2)) {
  for (int line = 1; line <= length_; ++line, entries.remove_prefix(2)) {
    if ((entries.front() & 1) != 0) channels_[swapped ? 1 : 0].insert(line);
    if ((entries.front() & 2) != 0) channels_[swapped ? 0 : 1].insert(line);
  }
}

std::optional<int> Vfu::stop_after(int line, int channel) const {
  if (channel < 1 || channel > 2 || channels_[channel - 1].empty()) return std::nullopt;
  const std::set<int>& stops = channels_[channel - 1];
  const auto next = stops.upper_bound(line);
  return next == stops.end() ? length_ + *stops.begin() : *next;
}

}  // namespace centronics::emulator
