#include "layout/pdf/setting/spelling.h"

#include "layout/pdf/glyphs/claims.h"
#include "layout/pdf/structure/lifting.h"
#include "layout/pdf/structure/text_lines.h"
#include "layout/text/scanner.h"

namespace centronics::pdf {
namespace {

// In points.
/// The widest type is as wide as text of this size. Larger text reads well as dots, and would lose its
/// weight.
constexpr double largest_typed = 22.5;
constexpr double largest_typed_in_draft = 40;
/// Text that is any larger would not fit one of the printer's rows as it is drawn.
constexpr double largest_carried = 14;
constexpr double same_baseline = 1;

/// The first code after the Latin letters.
constexpr char32_t end_of_latin = 0x250;
/// A limit, an index or a numerator has no more.
constexpr std::size_t most_glyphs_in_term = 3;
/// In ems: text that is closer than this above or below belongs to one formula.
constexpr double least_leading = 0.95;
/// In ems: a fraction's bar is no further from its terms, and no longer than they are by more.
constexpr double fraction_reach = 0.55;

template <typename Test>
bool any_near(const std::vector<Phrase>& phrases, const Phrase& phrase, double reach, Test test) {
  return std::any_of(std::ranges::lower_bound(phrases, phrase.baseline - reach, {}, &Phrase::baseline),
                     std::ranges::upper_bound(phrases, phrase.baseline + reach, {}, &Phrase::baseline),
                     [&](const Phrase& other) { return &other != &phrase && test(other); });
}

/// Whether a line that is about as long as the phrase lies just above or below it, with more text beyond.
bool is_in_fraction(const Phrase& phrase, const std::vector<Phrase>& phrases, const Image& artwork) {
  const double reach = fraction_reach * phrase.size;
  if (phrase.words.size() != 1) return false;
  return any_near(phrases, phrase, 3 * reach, [&](const Phrase& other) {
    const Rect both = phrase.box().joined(other.box());
    if (std::abs(other.box().centre() - phrase.box().centre()) > same_baseline) return false;
    const auto is_ink = [&](double x, int y) {
      return artwork.line(y)[std::min(artwork.column(x), artwork.width - 1)] > darkest_tint;
    };
    for (int y = artwork.row(std::min(phrase.baseline, other.baseline));
         y < artwork.row(std::max(phrase.box().top, other.box().top)); ++y) {
      if (is_ink(both.centre(), y) && is_ink(both.left + 1, y) && !is_ink(both.left - reach, y) &&
          !is_ink(both.right + reach, y))
        return true;
    }
    return false;
  });
}

/// Part of a formula is better left where it is than given a row of its own.
bool is_in_formula(const Phrase& phrase, const std::vector<Phrase>& phrases, const Image& artwork) {
  const bool term = phrase.words.size() == 1 && phrase.words.front().glyphs.size() <= most_glyphs_in_term;
  const auto overlaps = [&](const Phrase& other) { return other.box().shared_across(phrase.box()) > 0; };
  return (term && any_near(phrases, phrase, cap_share * phrase.size, overlaps)) ||
         is_in_fraction(phrase, phrases, artwork);
}

/// A cell that stays dots must still keep to its row, so it is lifted as one drawn word.
void carry_drawn_cells(std::vector<Phrase>& phrases) {
  std::vector<Phrase*> carried;
  for (Phrase& phrase : phrases) {
    const auto is_tangled = [&](const Phrase& other) {
      const double apart = -other.box().shared_across(phrase.box());
      return std::abs(other.baseline - phrase.baseline) > same_baseline ? apart < phrase.size : apart < 0;
    };
    if (!phrase.lifted && phrase.size <= largest_carried && phrase.ground == 0 &&
        any_near(phrases, phrase, same_baseline, [](const Phrase& /*other*/) { return true; }) &&
        !any_near(phrases, phrase, least_leading * phrase.size, is_tangled))
      carried.push_back(&phrase);
  }
  for (Phrase* phrase : carried) {
    Word whole{.picture = true};
    for (const Word& word : phrase->words)
      whole.glyphs.insert(whole.glyphs.end(), word.glyphs.begin(), word.glyphs.end());
    phrase->words = {std::move(whole)};
    phrase->lifted = true;
  }
}

}  // namespace

std::vector<Cell> PhraseSpeller::spell(const Word& word, const Phrase& phrase) {
  const bool has_dots = settings_.model->has_graphics();
  if (has_dots && (word.picture || (word.struck_out && !speller_.can_overprint()))) return {};
  std::vector<Cell> cells;
  const Style style{word.bold, word.underlined};
  std::u32string text = has_dots ? word.text() : word.text_in_line(phrase.baseline);
  if (word.struck_out && !speller_.can_overprint()) text = marked_as_struck_out(text);
  for (const char32_t character : text) {
    const Spelling spelling = speller_.spell(character, alphabet_.sets);
    const bool drawn = spelling.way == Spelling::Way::drawn;
    // Latin letters and currency signs are drawn into their cells; other scripts look better as the page
    // has them.
    const bool wide = character >= end_of_latin && is_currency(character);
    const bool lost = spelling.way == Spelling::Way::transliterated && (!insist_ || spelling.text == U"?");
    if (has_dots && (is_control(character) || is_combining(character) || lost ||
                     (drawn && character >= end_of_latin && !wide)))
      return {};
    if (drawn) cells.push_back({.character = character, .style = style, .drawn = true});
    // One narrow cell would make a blot of it.
    if (drawn && wide) cells.push_back({.style = style, .gap = true});
    for (const char32_t part : spelling.text)
      cells.push_back(
          {part, word.struck_out && speller_.can_overprint() ? U'-' : spelling.accent, {}, style});
  }
  return cells;
}

bool PhraseSpeller::is_worth_typing(Phrase& phrase, Image& artwork) {
  const bool has_dots = settings_.model->has_graphics();
  if (has_dots && !insist_ &&
      phrase.size > (settings_.quality == Quality::draft ? largest_typed_in_draft : largest_typed))
    return false;
  lift_text_lines(artwork, phrase);
  phrase.ground = ground_of(artwork, phrase);
  double pictured = 0;
  double typed = 0;
  for (Word& word : phrase.words) {
    word.cells = spell(word, phrase);
    (word.cells.empty() ? pictured : typed) += word.right() - word.left();
  }
  // A formula keeps its shape only as a whole, and dots cannot share a line with type if CR feeds.
  return !has_dots ||
         (typed > 0 && (pictured <= typed || insist_) && (pictured == 0 || speller_.can_overprint()));
}

void PhraseSpeller::lift(std::vector<Phrase>& phrases, Image& artwork) {
  const bool has_dots = settings_.model->has_graphics();
  std::vector<bool> in_formula;
  in_formula.reserve(phrases.size());
  for (const Phrase& phrase : phrases)
    in_formula.push_back(has_dots && is_in_formula(phrase, phrases, artwork));
  for (std::size_t at = 0; at < phrases.size(); ++at)
    phrases[at].lifted = !in_formula[at] && is_worth_typing(phrases[at], artwork);
  if (has_dots && speller_.can_overprint()) carry_drawn_cells(phrases);
  alphabet_.bar = speller_.upright(alphabet_.sets);
}

void PhraseSpeller::count_losses(const std::vector<Phrase>& phrases, LossCounter& losses) {
  for (const Phrase& phrase : phrases) {
    for (const Word& word : phrase.words) {
      if (!phrase.lifted || word.cells.empty() || word.doubtful) continue;
      for (const char32_t character : word.text()) {
        const Spelling spelling = speller_.spell(character, alphabet_.sets);
        if (spelling.way == Spelling::Way::transliterated) losses.transliterated(character, spelling.text);
      }
    }
  }
}

}  // namespace centronics::pdf
