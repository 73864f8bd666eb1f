#include "layout/characters/loss_counter.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <array>

namespace centronics {
namespace {

std::string name_of(char32_t character) {
  std::string name = fmt::format("U+{:04X}", static_cast<unsigned>(character));
  const auto code_point = static_cast<utf8proc_int32_t>(character);
  if (character < 0x20 || (character >= 0x7F && character < 0xA0) || utf8proc_charwidth(code_point) == 0)
    return name;
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(code_point, bytes.data());
  return fmt::format("{} ({})", std::string(bytes.begin(), bytes.begin() + size), name);
}

std::string counted(std::size_t count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace

void LossCounter::transliterated(char32_t character, std::u32string_view as) {
  if (transliterated_.count == 0) first_spelling_.assign(as.begin(), as.end());
  transliterated_.add(character);
}

void LossCounter::left_out(char32_t character) { left_out_.add(character); }

void LossCounter::cut_off(char32_t character) { cut_off_.add(character); }

std::vector<std::string> LossCounter::warnings() const {
  std::vector<std::string> messages;
  if (transliterated_.count > 0) {
    messages.push_back(fmt::format("Replaced {} that the printer cannot show, such as {} by \"{}\".",
                                   counted(transliterated_.count, "character"),
                                   name_of(transliterated_.first), first_spelling_));
  }
  if (invalid_ > 0) {
    messages.push_back(fmt::format(
        "Printed \"?\" for {}. If the file is in another encoding, name it, as in -o TextEncoding=CP437.",
        counted(invalid_, "invalid byte sequence")));
  }
  if (left_out_.count > 0) {
    messages.push_back(
        fmt::format("Left out {}, such as {}. Name the printer that such codes are for with -o EscapeCodes, "
                    "or use -o raw if they are this printer's own.",
                    counted(left_out_.count, "control code or overstruck mark"), name_of(left_out_.first)));
  }
  if (cut_off_.count > 0) {
    messages.push_back(
        fmt::format("Cut off {} at the right margin, the first being {}. Use -o wrap or -o cpi=Auto.",
                    counted(cut_off_.count, "character"), name_of(cut_off_.first)));
  }
  if (garbled_lines_ > 0) {
    messages.push_back(
        fmt::format("Printed text over other text in {}, as a lone CR asks. If a new line was meant, save "
                    "the file with one "
                    "kind of line end.",
                    counted(garbled_lines_, "line")));
  }
  if (lines_without_emphasis_ > 0) {
    messages.push_back(fmt::format(
        "Left out the bold or underline of {}, since the printer cannot strike a line twice. If it has a "
        "switch for automatic LF, turn that off and use -o AutoLineFeed=False.",
        counted(lines_without_emphasis_, "overprinted line")));
  }
  if (passes_on_own_lines_ > 0) {
    messages.push_back(fmt::format(
        "Began a new line at {}, since the printer cannot strike all that text in one place. Check that the "
        "lines below are still where they belong.",
        counted(passes_on_own_lines_, "lone CR")));
  }
  return messages;
}

}  // namespace centronics
