#include "layout/pdf/reflow.h"

#include "layout/pdf/structure/decoration.h"
#include "layout/pdf/structure/lifting.h"
#include "layout/pdf/structure/text_lines.h"
#include "layout/text/wrap.h"

namespace centronics::pdf {
namespace {

// In ems.
/// Baselines that differ by less are one row.
constexpr double same_row_drop = 0.4;
/// The lines of a paragraph are closer than the first, and a blank line is at least the second.
constexpr double most_leading = 1.6;
constexpr double least_paragraph_gap = 1.8;
constexpr double least_indent = 0.5;
/// How far short of the longest line a full one may end.
constexpr double ragged_margin = 2;

struct Spelled {
  const Phrase* phrase = nullptr;
  std::u32string text;
};

void add_wrapped(std::u32string_view text, std::size_t width, std::vector<std::u32string>& lines) {
  std::ranges::move(wrap(text, width), std::back_inserter(lines));
}

std::vector<std::u32string> join_and_wrap(std::vector<Spelled> items, std::size_t columns) {
  std::ranges::sort(items, {}, [](const Spelled& item) { return item.phrase->words.front().order; });
  std::vector<std::u32string> lines;
  std::u32string paragraph;
  const Phrase* before = nullptr;
  bool before_was_alone = true;
  double margin = 0;
  for (const Spelled& item : items) {
    const Phrase& phrase = *item.phrase;
    const double drop = before == nullptr ? 0 : (phrase.baseline - before->baseline) / phrase.size;
    const bool same_row = std::abs(drop) < same_row_drop;
    // A line runs on if it is long, and the next lies just below it, not indented, and about as far as it
    // could.
    const bool runs_on = !same_row && before_was_alone && drop > 0 && drop < most_leading &&
                         before->is_wordy() && !before->words.back().monospaced &&
                         phrase.left() < before->left() + least_indent * phrase.size &&
                         !phrase.words.front().is_marker() &&
                         before->right() + phrase.words.front().right() - phrase.left() >
                             std::max(phrase.right(), margin) - ragged_margin * phrase.size;
    const bool is_marker =
        same_row && before != nullptr && before->words.size() == 1 && before->words.front().is_marker();
    if (same_row || runs_on) {
      if (!paragraph.empty())
        paragraph += same_row ? (is_marker ? U" " : U"  ") : paragraph.ends_with(U'-') ? U"" : U" ";
    } else {
      add_wrapped(paragraph, columns, lines);
      paragraph.clear();
      if (drop < 0 || drop > least_paragraph_gap) lines.emplace_back();
    }
    paragraph += item.text;
    margin = std::max(runs_on ? margin : 0, phrase.right());
    before_was_alone = before == nullptr || !same_row || is_marker;
    before = &phrase;
  }
  add_wrapped(paragraph, columns, lines);
  return lines;
}

}  // namespace

ReflowedPage reflow(DrawnPage drawn, const GlyphVerifier& verifier, std::size_t columns,
                    const std::function<std::u32string(const std::u32string&)>& spell) {
  std::vector<Phrase> phrases = find_phrases(drawn, verifier.examine(drawn));
  drop_decoration(drawn, phrases);
  std::vector<Spelled> items;
  bool has_losses = false;
  for (Phrase& phrase : phrases) {
    phrase.lifted = true;
    lift_text_lines(drawn.artwork, phrase);
    Spelled item{&phrase};
    for (const Word& word : phrase.words) {
      if (!item.text.empty() && !word.glued) item.text += U' ';
      const std::u32string text = word.text_in_line(phrase.baseline);
      item.text += spell(word.struck_out ? marked_as_struck_out(text) : text);
      // The line under a word is left out, and may have been a fraction's bar.
      has_losses = has_losses || word.doubtful || word.underlined;
    }
    items.push_back(std::move(item));
  }
  const auto is_ink = [](std::uint8_t shade) { return shade > faint_contrast; };
  return {join_and_wrap(items, columns),
          has_losses || std::ranges::any_of(without_text(drawn, phrases).shades, is_ink)};
}

}  // namespace centronics::pdf
