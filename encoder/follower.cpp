#include "encoder/follower.h"

#include <set>

#include "encoder/ansi_follower.h"
#include "encoder/codes.h"
#include "encoder/model_350/follower.h"
#include "encoder/sprinter_follower.h"

namespace centronics {
namespace {

class Follower703 final : public Follower {
 public:
  Follower703(const PrintSettings& settings, double form_length)
      : settings_(settings), paper_(Steps::from_inches(form_length), settings.switched_spacing) {
    for (int line = 1; line < 192; line += 6) tabs_.insert(line);
  }

  Boundary follow(char byte) override {
    byte = static_cast<char>(byte & 0x7F);
    if (format_unit_.follow(byte, paper_, tabs_))
      return format_unit_.inside() ? Boundary::inside_sequence : Boundary::line_end;
    if (byte == code::shift_out) capacity_ = 66;
    if (byte >= ' ') ++held_;
    if (byte == code::line_feed) {
      paper_.line_feed();
    } else if (byte == code::vertical_tab) {
      paper_.tab(tabs_);
    } else if (byte == code::form_feed) {
      paper_.form_feed();
    } else if (held_ > 0 && (byte == code::carriage_return || held_ >= capacity_)) {
      paper_.mark();
      if (settings_.auto_line_feed) paper_.line_feed();
      held_ = 0;
      capacity_ = 132;
    } else {
      // Only a printed line ends elongation, so a job must not stop straight after SO.
      return byte == code::shift_out ? Boundary::inside_sequence : Boundary::between_sequences;
    }
    return Boundary::line_end;
  }

  [[nodiscard]] std::string closing() override {
    std::string bytes = format_unit_.completion(paper_.form() / paper_.spacing) + code::carriage_return;
    Follower703 printer = *this;
    for (const char byte : bytes) printer.follow(byte);
    const int lines = settings_.eject ? printer.paper_.to_next_form().rounded(paper_.spacing)
                      : printer.paper_.line_is_marked() ? 1
                                                        : 0;
    return bytes.append(lines, code::line_feed);
  }

 private:
  PrintSettings settings_;
  PaperPosition paper_;
  FormatUnitFollower format_unit_;
  std::set<int> tabs_;
  int held_ = 0;
  int capacity_ = 132;
};

}  // namespace

std::unique_ptr<Follower> make_follower(const PrintSettings& settings, double form_length) {
  switch (settings.model->language) {
    case Language::model_703: return std::make_unique<Follower703>(settings, form_length);
    case Language::sprinter: return std::make_unique<SprinterFollower>(settings, form_length);
    case Language::model_350: return std::make_unique<Follower350>(settings, form_length);
    case Language::ansi: break;
  }
  return std::make_unique<AnsiFollower>(settings, form_length);
}

}  // namespace centronics
