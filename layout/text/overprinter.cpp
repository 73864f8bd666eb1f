#include "layout/text/overprinter.h"

#include "layout/text/struck_line.h"

namespace centronics {
namespace {

/// In codes: eight passes over the longest line of any printer. It keeps memory flat.
constexpr std::size_t longest_line = 2048;

}  // namespace

Overprinter::Overprinter(const ReturnRules& rules, TextEvents& events, LossCounter& losses)
    : rules_(rules),
      events_(events),
      losses_(losses),
      may_be_lines_(rules.line_ends == LineEnds::either),
      at_margin_(!may_be_lines_) {}

void Overprinter::text(std::u32string_view characters, Style style) {
  codes_ += characters;
  styles_.resize(codes_.size(), style);
  if (codes_.size() <= longest_line) return;
  spilled_ = true;
  send_as_lines();
}

void Overprinter::new_line() {
  end_line();
  events_.new_line();
  at_margin_ = true;
}

void Overprinter::new_page() {
  end_line();
  events_.new_page();
  at_margin_ = !may_be_lines_;
}

void Overprinter::end_line() {
  if (spilled_ || !send_merged()) send_as_lines();
  codes_.clear();
  styles_.clear();
  spilled_ = false;
  returns_ = 0;
}

bool Overprinter::send_merged() {
  const std::size_t first_return = codes_.find(U'\r', codes_.find_first_not_of(U'\r'));
  if (codes_.find_first_not_of(U'\r', first_return) == std::u32string::npos) return false;
  const StruckLine line(codes_, styles_, rules_.tab_width);
  const bool second_pass = rules_.settings.can_overprint();
  // A cell holds a character and one struck over it.
  if (line.depth() > (second_pass && !may_be_lines_ ? 2 : 1)) return false;
  if (line.garbled()) losses_.garbled_line();
  const bool underline_lost = line.emphasis().underlined && !rules_.settings.model->type.underline;
  if (!second_pass && (line.emphasis().bold || underline_lost)) losses_.line_without_emphasis();
  line.send(events_);
  return true;
}

void Overprinter::send_as_lines() {
  for (std::size_t at = 0, end = 1; at < codes_.size(); at = end++) {
    if (codes_[at] == U'\r') {
      if (!at_margin_) ++returns_;
      continue;
    }
    if (returns_ > 0 && !may_be_lines_) losses_.pass_on_its_own_line();
    for (; returns_ > 0; --returns_) events_.new_line();
    at_margin_ = false;
    if (codes_[at] == U'\t') {
      events_.tab();
    } else if (codes_[at] == U'\b') {
      events_.backspace();
    } else {
      while (end < codes_.size() && !is_control(codes_[end]) && styles_[end] == styles_[at]) ++end;
      events_.text(std::u32string_view(codes_).substr(at, end - at), styles_[at]);
    }
  }
  codes_.clear();
  styles_.clear();
}

}  // namespace centronics
