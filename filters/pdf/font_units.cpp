#include "filters/pdf/font_units.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "filters/pdf/objects.h"
#include "filters/pdf/saving.h"
#include "system/child.h"
#include "system/report.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;
using Object = QPDFObjectHandle;

/// Reads a font in the Compact Font Format (Adobe's Technical Note 5176). Throws std::out_of_range if it is
/// cut short.
class CompactFont {
 public:
  explicit CompactFont(std::string_view bytes) : bytes_(bytes) {}

  /// Where the second byte of the FontMatrix operator is, unless the matrix is the usual one.
  [[nodiscard]] std::optional<std::size_t> unusual_matrix() const {
    constexpr std::size_t header_size_at = 2;
    constexpr std::size_t last_operator = 21;
    constexpr std::size_t escape = 12;
    constexpr std::size_t font_matrix = 7;
    // The real number 0.001, as ".001", "0.001" and "1E-3".
    constexpr std::array usual{"\x1E\xA0\x01\xFF"sv, "\x1E\x0A\x00\x1F"sv, "\x1E\x1C\x3F"sv};
    const std::size_t names = number(header_size_at);
    const std::size_t dictionaries = item(names, number(names, 2));
    std::size_t operands = item(dictionaries, 0);
    for (std::size_t at = operands, end = item(dictionaries, 1); at < end;) {
      if (number(at) > last_operator) {
        at = after_operand(at);
      } else if (number(at) == escape && number(at + 1) == font_matrix) {
        const auto leads = [&](std::string_view scale) { return bytes_.substr(operands).starts_with(scale); };
        return std::ranges::any_of(usual, leads) ? std::nullopt : std::optional(at + 1);
      } else {
        operands = at += number(at) == escape ? 2 : 1;
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::size_t number(std::size_t at, std::size_t size = 1) const {
    std::size_t value = 0;
    for (; size > 0; --size) value = value << 8 | static_cast<unsigned char>(bytes_.at(at++));
    return value;
  }

  /// Where an item of an INDEX starts. It has a count, the size of an offset, and offsets that count from 1.
  [[nodiscard]] std::size_t item(std::size_t index, std::size_t which) const {
    const std::size_t size = number(index + 2);
    const std::size_t offsets = index + 3;
    return offsets + (number(index, 2) + 1) * size + number(offsets + which * size, size) - 1;
  }

  [[nodiscard]] std::size_t after_operand(std::size_t at) const {
    constexpr std::size_t short_integer = 28;
    constexpr std::size_t long_integer = 29;
    constexpr std::size_t real = 30;
    constexpr std::size_t first_of_two_bytes = 247;
    constexpr std::size_t last_nibble = 0xF;
    const std::size_t kind = number(at++);
    if (kind == short_integer) return at + 2;
    if (kind == long_integer) return at + 4;
    if (kind != real) return kind >= first_of_two_bytes ? at + 1 : at;
    while ((number(at) & last_nibble) != last_nibble) ++at;
    return at + 1;
  }

  std::string_view bytes_;
};

/// False if the font is left as it was.
bool drop_matrix(Object program) try {
  // It takes any numbers and has no effect, so that nothing in the font need move.
  constexpr char base_font_blend = 23;
  const auto data = program.getStreamData();
  std::string bytes(reinterpret_cast<const char*>(data->getBuffer()), data->getSize());
  const auto matrix = CompactFont(bytes).unusual_matrix();
  if (!matrix) return false;
  bytes[*matrix] = base_font_blend;
  program.replaceStreamData(bytes, Object::newNull(), Object::newNull());
  return true;
} catch (const std::exception&) {
  // Its text is still checked against the page.
  return false;
}

}  // namespace

std::optional<File> copy_with_usual_font_units(const File& pdf) try {
  File copy = File::temporary();
  Child child([&] {
    QPDF document;
    document.setSuppressWarnings(true);
    document.processFile(pdf.path().c_str());
    bool changed = false;
    for (Object object : document.getAllObjects()) {
      if (object.isStream() && name_of(entry(object, "/Subtype")) == "/Type1C")
        changed = drop_matrix(object) || changed;
    }
    if (changed) save(document, copy);
    return changed ? 0 : 1;
  });
  if (!child.succeeded()) return std::nullopt;
  return copy;
} catch (const JobError&) {
  // Without the copy, such text prints as dots.
  return std::nullopt;
}

}  // namespace centronics
