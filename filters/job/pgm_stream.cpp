#include "filters/job/pgm_stream.h"

#include <algorithm>
#include <sstream>

namespace centronics {

bool PgmStream::fill(std::span<char> into) {
  while (!into.empty()) {
    if (held_.empty()) held_ = {buffer_.data(), child_.read(buffer_)};
    if (held_.empty()) return false;
    const std::size_t count = held_.copy(into.data(), into.size());
    held_.remove_prefix(count);
    into = into.subspan(count);
  }
  return true;
}

std::string PgmStream::line() {
  // In bytes: more than any line of a header.
  constexpr std::size_t longest = 200;
  std::string text;
  for (char c = 0; text.size() < longest && fill({&c, 1}) && c != '\n';) text += c;
  return text;
}

std::optional<PgmStream::Size> PgmStream::next() {
  if (line() != "P5") return std::nullopt;
  std::string dimensions = line();
  while (dimensions.starts_with('#')) dimensions = line();
  Size size;
  std::istringstream(dimensions) >> size.width >> size.height;
  if (line() != "255" || size.width <= 0 || size.height <= 0) return std::nullopt;
  return size;
}

std::optional<Greymap> PgmStream::read(const Size& size, const Placement& placement) {
  Greymap shades(placement);
  std::vector<std::uint8_t> row(size.width);
  for (int y = 0; y < size.height; ++y) {
    if (!fill({reinterpret_cast<char*>(row.data()), row.size()})) return std::nullopt;
    shades.add_row(row, true);
  }
  child_.page_done();
  return shades;
}

}  // namespace centronics
