#include "emulator/output_tray.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "emulator/mechanism.h"

namespace centronics::emulator {
namespace {

template <typename Mark, typename Key>
void keep_distinct(std::vector<Mark>& marks, Key key) {
  std::ranges::sort(marks, {}, key);
  marks.erase(std::unique(marks.begin(), marks.end()), marks.end());
}

}  // namespace

std::vector<OutputTray::Sheet> OutputTray::collect(bool unfinished) {
  // This empties the printer's lists of marks and rules, and leaves its position and its time.
  const Paper paper = std::move(printer_).take_paper();
  sort_marks(paper);
  for (const BrokenRule& broken : paper.broken_rules) {
    const auto known = std::ranges::find(broken_rules_, broken.rule, &BrokenRule::rule);
    if (known == broken_rules_.end()) {
      broken_rules_.push_back(broken);
    } else {
      known->count += broken.count;
    }
  }

  std::vector<Sheet> sheets;
  for (; finished_ < form_at(paper.fed); ++finished_) {
    sheets.push_back({finished_ + 1, std::move(forms_[finished_])});
    forms_.erase(finished_);
  }
  drop_overstrikes();
  if (unfinished) {
    for (const auto& [form, marks] : forms_) sheets.push_back({form + 1, marks});
  }
  return sheets;
}

std::vector<BrokenRule> OutputTray::take_broken_rules() { return std::exchange(broken_rules_, {}); }

int OutputTray::form_at(double y) const {
  // Keeps a mark that lies exactly on a fold from being rounded onto the form before.
  constexpr double hair = 1e-6;
  return std::max(finished_, static_cast<int>(std::floor((y + hair) / form_length_)));
}

void OutputTray::sort_marks(const Paper& paper) {
  for (const Dot& dot : paper.dots) {
    const int form = form_at(dot.y);
    forms_[form].dots.push_back({.x = dot.x, .y = dot.y - form * form_length_});
  }
  for (const Glyph& glyph : paper.glyphs) {
    // A character may lie across a fold.
    for (int form = form_at(glyph.y); form <= form_at(glyph.y + 8 * row_spacing(glyph)); ++form) {
      forms_[form].glyphs.emplace_back(glyph).y -= form * form_length_;
    }
  }
  new_marks_ += paper.dots.size() + paper.glyphs.size();
}

/// A host may print for ever without feeding.
void OutputTray::drop_overstrikes() {
  constexpr std::size_t marks_between_checks = 1 << 18;
  if (new_marks_ < marks_between_checks) return;
  new_marks_ = 0;
  for (auto& [form, marks] : forms_) {
    keep_distinct(marks.dots, [](const Dot& dot) { return std::pair(dot.y, dot.x); });
    keep_distinct(marks.glyphs, [](const Glyph& glyph) {
      return std::tuple(glyph.y, glyph.x, glyph.width, glyph.character, glyph.underlined, glyph.multipass,
                        glyph.matrix);
    });
  }
}

}  // namespace centronics::emulator
