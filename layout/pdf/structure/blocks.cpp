#include "layout/pdf/structure/blocks.h"

#include <utf8proc.h>

#include <map>
#include <span>

namespace centronics::pdf {
namespace {

/// In points: edges, sizes and baselines that a program made equal differ only by its rounding.
constexpr double rounding = 1;

// In ems.
/// From solid to double spacing.
constexpr double least_leading = 0.85;
constexpr double most_leading = 2.4;
/// Of a paragraph's first line, either way.
constexpr double most_indent = 4;
/// A word space, and what a program keeps in hand when it breaks a line.
constexpr double room_for_space = 1.5;
/// A line no further from another belongs with it, and is no field.
constexpr double neighbourhood = 1.9;

/// A step of so many times the closest in a column starts a paragraph.
constexpr double least_paragraph_step = 1.25;
/// An amount in words, as on a cheque, has about this many.
constexpr std::size_t most_words_in_field = 10;
/// A frame with more rules than a box has is a table.
constexpr int sides_of_box = 4;

std::span<Phrase* const> between(const std::vector<Phrase*>& phrases, double top, double bottom) {
  return {std::ranges::lower_bound(phrases, top, {}, &Phrase::baseline),
          std::ranges::upper_bound(phrases, bottom, {}, &Phrase::baseline)};
}

bool same(double a, double b) { return std::abs(a - b) <= rounding; }

bool starts_small(const Phrase& phrase) {
  const auto first = static_cast<utf8proc_int32_t>(phrase.words.front().glyphs.front().text.front());
  return utf8proc_category(first) == UTF8PROC_CATEGORY_LL;
}

class BlockFinder {
 public:
  BlockFinder(std::vector<Phrase>& phrases, const std::vector<Rule>& rules) : rules_(rules) {
    std::map<std::size_t, std::pair<Rect, int>> frames;
    for (const Rule& rule : rules) {
      auto& [bounds, count] = frames.try_emplace(rule.frame, rule.line, 0).first->second;
      bounds = bounds.joined(rule.line);
      ++count;
    }
    for (const auto& [number, frame] : frames) {
      if (frame.second > sides_of_box) tables_.emplace_back(number, frame.first);
    }
    for (Phrase& phrase : phrases) {
      all_.push_back(&phrase);
      if (phrase.lifted) lifted_.push_back(&phrase);
    }
  }

  std::vector<Block> find() {
    // Lines that only stand one under another come first, since together they show how wide their column is.
    std::vector<std::vector<Phrase*>> stacks;
    std::map<const Phrase*, std::size_t> stack_ending_in;
    for (Phrase* phrase : lifted_) {
      const auto above = stack_ending_in.extract(line_above(*phrase));
      const bool joins = !above.empty() && stacks_on(stacks[above.mapped()], *phrase);
      if (!joins) stacks.emplace_back();
      const std::size_t stack = joins ? above.mapped() : stacks.size() - 1;
      stacks[stack].push_back(phrase);
      stack_ending_in[phrase] = stack;
    }
    std::vector<Block> blocks;
    for (const auto& stack : stacks) split(stack, blocks);
    for (Block& block : blocks) describe(block);
    std::ranges::stable_sort(blocks, {}, [](const Block& block) { return block.lines.front()->baseline; });
    return blocks;
  }

 private:
  [[nodiscard]] const Phrase* line_above(const Phrase& phrase) const {
    const Phrase* nearest = nullptr;
    for (const Phrase* other : between(all_, phrase.baseline - most_leading * phrase.size,
                                       phrase.baseline - least_leading * phrase.size)) {
      if (other->box().shared_across(phrase.box()) > 0) nearest = other;
    }
    return nearest;
  }

  [[nodiscard]] bool stacks_on(const std::vector<Phrase*>& stack, const Phrase& lower) const {
    const Phrase& upper = *stack.back();
    const Rect gap{lower.left(), upper.baseline - rounding, lower.right(), lower.box().top + rounding};
    const auto parts_them = [&](const Rule& rule) { return !rule.upright && rule.line.meets(gap); };
    const bool aligned = std::abs(upper.left() - lower.left()) <= most_indent * lower.size ||
                         same(upper.right(), lower.right()) ||
                         same(upper.box().centre(), lower.box().centre());
    return same(upper.size, lower.size) && aligned && std::ranges::none_of(rules_, parts_them);
  }

  /// Whether another phrase on its baseline passes the test.
  template <typename Test>
  [[nodiscard]] bool has_mate(const Phrase& phrase, Test test) const {
    return std::ranges::any_of(between(all_, phrase.baseline - rounding, phrase.baseline + rounding),
                               [&](const Phrase* other) { return other != &phrase && test(*other); });
  }

  [[nodiscard]] std::optional<std::size_t> table_of(const Phrase& phrase) const {
    const Rect box = phrase.box();
    std::optional<std::size_t> innermost;
    for (const auto& [number, bounds] : tables_) {
      if (bounds.holds({box.centre(), box.middle(), box.centre(), box.middle()})) innermost = number;
    }
    return innermost;
  }

  /// Whether a line was only broken because it was full, so that its words may go on another.
  [[nodiscard]] bool runs_on(const Block& block, const Phrase& lower, double measure) const {
    const Phrase& upper = *block.lines.back();
    const Phrase& first = *block.lines.front();
    const double next_word = lower.words.front().right() - lower.left();
    if (upper.box().width() + next_word + room_for_space * lower.size < measure) return false;
    if (upper.is_monospaced() || lower.words.front().is_marker() || lower.is_figure() || upper.is_figure())
      return false;
    if (upper.is_bold() != lower.is_bold() && !starts_small(lower)) return false;
    if (block.is_paragraph()) {
      const Phrase& second = *block.lines[1];
      const bool aligned = same(lower.left(), second.left()) ||
                           (same(lower.box().centre(), first.box().centre()) &&
                            same(second.box().centre(), first.box().centre())) ||
                           (same(lower.right(), first.right()) && !same(second.left(), first.left()) &&
                            !same(upper.left(), second.left()));
      if (!aligned || !same(lower.baseline - upper.baseline, second.baseline - first.baseline)) return false;
    }
    if (!upper.is_wordy() && !table_of(upper)) return false;
    // A paragraph is set as a box, in which nothing else can stand.
    if (has_mate(upper, [&](const Phrase& mate) { return mate.box().shared_across(lower.box()) > 0; }))
      return false;
    // Beside other cells, a line begins a new row of its table unless it plainly goes on.
    const auto is_figure = [](const Phrase& mate) { return mate.is_figure(); };
    if (has_mate(upper, is_figure) && has_mate(lower, is_figure)) return false;
    return starts_small(lower) || !has_mate(lower, [](const Phrase& mate) { return !mate.is_wordy(); });
  }

  void split(const std::vector<Phrase*>& stack, std::vector<Block>& blocks) const {
    double measure = 0;
    for (const Phrase* phrase : stack) measure = std::max(measure, phrase->box().width());
    double leading = most_leading * stack.front()->size;
    for (std::size_t at = 1; at < stack.size(); ++at)
      leading = std::min(leading, stack[at]->baseline - stack[at - 1]->baseline);
    for (Phrase* phrase : stack) {
      const bool spaced = phrase == stack.front() ||
                          phrase->baseline - blocks.back().bounds.bottom > least_paragraph_step * leading;
      const double indent = spaced ? 0 : std::max(0.0, blocks.back().lines.back()->left() - phrase->left());
      if (spaced || !runs_on(blocks.back(), *phrase, measure - std::min(indent, most_indent * phrase->size)))
        blocks.push_back({.bounds = phrase->box()});
      blocks.back().lines.push_back(phrase);
      blocks.back().bounds = blocks.back().bounds.joined(phrase->box());
    }
  }

  void describe(Block& block) const {
    const Phrase& first = *block.lines.front();
    block.table = table_of(first);
    const auto is_item = [](const Phrase& mate) {
      return mate.words.size() > 1 || !mate.words.front().is_marker();
    };
    block.has_row_alone =
        std::ranges::none_of(block.lines, [&](const Phrase* line) { return has_mate(*line, is_item); });
    const double reach = neighbourhood * first.size;
    const auto is_neighbour = [&](const Phrase* other) {
      return other != &first && (other->box().shared_across(first.box()) > 0 ||
                                 (first.words.size() == 1 && first.words.front().is_marker()));
    };
    block.is_field =
        !block.is_paragraph() && !block.table && first.words.size() <= most_words_in_field &&
        std::ranges::none_of(between(all_, first.baseline - reach, first.baseline + reach), is_neighbour);
  }

  const std::vector<Rule>& rules_;
  std::vector<std::pair<std::size_t, Rect>> tables_;
  std::vector<Phrase*> all_;
  std::vector<Phrase*> lifted_;
};

}  // namespace

std::vector<Block> find_blocks(std::vector<Phrase>& phrases, const std::vector<Rule>& rules) {
  return BlockFinder(phrases, rules).find();
}

}  // namespace centronics::pdf
