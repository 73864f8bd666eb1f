#include "layout/pdf/plain.h"

#include <optional>

#include "layout/pdf/artwork.h"
#include "layout/pdf/obstacles.h"
#include "layout/pdf/piece.h"
#include "layout/pdf/style.h"
#include "layout/text/wrap.h"

namespace centronics::pdf {
namespace {

struct Spelled {
  const Phrase* phrase = nullptr;
  std::u32string text;
  Anchor anchor = Anchor::left;
};

/// One line with each phrase as near its column as the others allow; nothing if they do not fit.
std::optional<std::u32string> set_in_columns(std::vector<const Spelled*> row, const TextFormat& format) {
  std::ranges::sort(row, {}, [](const Spelled* item) { return item->phrase->left(); });
  int rest = -1;
  for (const Spelled* item : row) rest += static_cast<int>(item->text.size()) + 1;
  if (rest > format.column_width) return std::nullopt;
  std::u32string line;
  for (const Spelled* item : row) {
    const int size = static_cast<int>(item->text.size());
    const auto column = [&](double x) { return static_cast<int>(std::lround(x / points(format.pitch))); };
    const int wanted =
        item->anchor == Anchor::right ? column(item->phrase->right()) - size : column(item->phrase->left());
    const int earliest = line.empty() ? 0 : static_cast<int>(line.size()) + 2;
    line.resize(std::min(std::max(wanted, earliest), format.column_width - rest), U' ');
    line += item->text;
    rest -= size + 1;
  }
  return line;
}

void add_wrapped(std::u32string_view text, std::size_t width, std::vector<std::u32string>& lines) {
  std::ranges::move(wrap(text, width), std::back_inserter(lines));
}

/// Nothing if too many lines are too long, or too close for the form.
std::optional<std::vector<std::u32string>> keep_places(const std::vector<Spelled>& items,
                                                       const TextFormat& format) {
  const double leading = 72 / format.spacing.lines_per_inch;
  std::vector<std::u32string> lines;
  std::size_t too_long = 0;
  std::size_t rows = 0;
  for (auto item = items.begin(); item != items.end(); ++rows) {
    const double baseline = item->phrase->baseline;
    std::vector<const Spelled*> row;
    for (; item != items.end() && item->phrase->baseline - baseline < 0.4 * leading; ++item)
      row.push_back(&*item);
    lines.resize(std::max<long>(std::ssize(lines), std::lround((baseline - cap_height) / leading)));
    if (auto line = set_in_columns(row, format)) {
      lines.push_back(std::move(*line));
      continue;
    }
    // Wrapped here, two columns would be read as one.
    if (row.size() > 1) return std::nullopt;
    ++too_long;
    for (const Spelled* part : row) add_wrapped(part->text, format.column_width, lines);
  }
  if (too_long * 6 > rows || std::ssize(lines) > format.lines) return std::nullopt;
  return lines;
}

/// Whether it begins with a bullet, or a number as in a list.
bool starts_item(const Phrase& phrase) {
  const std::u32string first = phrase.words.front().text();
  return (first.size() == 1 &&
          std::u32string_view(U"•◦▪‣-–*·").find(first[0]) != std::u32string_view::npos) ||
         (first.size() <= 3 && phrase.words.front().is_number() &&
          (first.ends_with(U'.') || first.ends_with(U')')));
}

std::vector<std::u32string> reflow(std::vector<Spelled> items, const TextFormat& format) {
  std::ranges::sort(items, {}, [](const Spelled& item) { return item.phrase->words.front().order; });
  std::vector<std::u32string> lines;
  std::u32string paragraph;
  const Phrase* before = nullptr;
  bool before_was_alone = true;
  double margin = 0;
  for (const Spelled& item : items) {
    const Phrase& phrase = *item.phrase;
    const double drop = before == nullptr ? 0 : (phrase.baseline - before->baseline) / phrase.size;
    const bool same_row = std::abs(drop) < 0.4;
    // A line runs on if it is long, and the next lies just below it, not indented, and about as far as it
    // could.
    const bool runs_on = !same_row && before_was_alone && drop > 0 && drop < 1.6 &&
                         before->words.size() > 4 && !before->words.back().monospaced &&
                         phrase.left() < before->left() + 0.5 * phrase.size && !starts_item(phrase) &&
                         before->right() + phrase.words.front().right() - phrase.left() >
                             std::max(phrase.right(), margin) - 2 * phrase.size;
    if (same_row || runs_on) {
      if (!paragraph.empty()) paragraph += same_row ? U"  " : paragraph.ends_with(U'-') ? U"" : U" ";
    } else {
      add_wrapped(paragraph, format.column_width, lines);
      paragraph.clear();
      if (drop < 0 || drop > 1.8) lines.emplace_back();
    }
    paragraph += item.text;
    margin = std::max(runs_on ? margin : 0, phrase.right());
    before_was_alone = before == nullptr || !same_row;
    before = &phrase;
  }
  add_wrapped(paragraph, format.column_width, lines);
  return lines;
}

}  // namespace

PlainPage plain_text(DrawnPage drawn, const GlyphVerifier& verifier, const TextFormat& format,
                     bool may_keep_places,
                     const std::function<std::u32string(const std::u32string&)>& spell) {
  const std::vector<Verdict> verdicts = verifier.examine(drawn);
  const std::vector<Phrase> phrases = find_phrases(drawn, verdicts);
  std::vector<Piece> pieces;
  pieces.reserve(phrases.size());
  for (const Phrase& phrase : phrases) pieces.push_back({.phrase = &phrase});
  choose_anchors(pieces, 0);

  std::vector<Spelled> items;
  std::vector<const Glyph*> lifted;
  for (const Piece& piece : pieces) {
    Spelled item{piece.phrase, {}, piece.anchor};
    for (const Word& word : piece.phrase->words) {
      if (!item.text.empty() && !word.glued) item.text += U' ';
      // What cannot be trusted leaves a mark, so that nobody takes the rest for the whole.
      const double rise = piece.phrase->baseline - word.glyphs.front().baseline;
      item.text += word.doubtful ? U"[?]" : (rise > 1 ? U"^" : rise < -1 ? U"_" : U"") + spell(word.text());
      for (const Glyph& glyph : word.doubtful ? std::span<const Glyph>() : word.glyphs)
        lifted.push_back(&glyph);
    }
    items.push_back(std::move(item));
  }
  drop_tints(drawn, phrases);
  const auto is_ink = [](std::uint8_t shade) { return shade > faint_contrast; };
  auto placed = may_keep_places ? keep_places(items, format) : std::nullopt;
  return {placed ? std::move(*placed) : reflow(items, format),
          std::ranges::any_of(without_text(drawn, lifted, {}).shades, is_ink)};
}

}  // namespace centronics::pdf
