#include "layout/pdf/retype.h"

#include "layout/pdf/across.h"
#include "layout/pdf/artwork.h"
#include "layout/pdf/rows.h"
#include "layout/pdf/style.h"
#include "layout/text/format.h"
#include "layout/text/scanner.h"

namespace centronics::pdf {
namespace {

/// In points. Larger text reads well as dots, and type would lose its weight.
constexpr double largest_typed = 17.5;

class Retyper {
 public:
  Retyper(DrawnPage& drawn, const PrintSettings& settings, const RetypeOptions& options, GlyphDrawer& drawer)
      : drawn_(drawn),
        settings_(settings),
        options_(options),
        speller_(settings, options.doubtful_characters, &drawer),
        typesetter_(settings, speller_, &drawer),
        pitches_(pitches_for(settings, Face::standard)) {}

  Image run(const GlyphVerifier& verifier, LossCounter& losses, Page& page) {
    verdicts_ = verifier.examine(drawn_);
    phrases_ = find_phrases(drawn_, verdicts_);
    drop_tints(drawn_, phrases_);
    for (Phrase& phrase : phrases_) add_piece(phrase);
    choose_anchors(pieces_, drawn_.whole.left + drawn_.whole.width / drawn_.whole.pixels_per_point / 2);
    choose_pitches(pieces_, pitches_, settings_.model->type.free_spacing ? 1.12 : 1.04);

    Image graphics = arrange();
    for (const Piece& piece : pieces_) {
      if (piece.dropped) continue;
      clear_ground(piece, graphics);
      set(piece, graphics, losses, page);
    }
    std::ranges::stable_sort(page.runs, {}, &TextRun::y);
    return graphics;
  }

 private:
  /// None if the word has to go as a picture.
  std::vector<Cell> spell(const Word& word) {
    if (word.picture || (word.struck_out && !speller_.can_overprint())) return {};
    std::vector<Cell> cells;
    const Style style{word.bold, word.underlined};
    for (const char32_t character : word.text()) {
      const Spelling spelling = speller_.spell(character, sets_);
      const bool drawn = spelling.way == Spelling::Way::drawn;
      // Latin letters and currency signs are drawn into their cells; other scripts look better as the page
      // has them.
      const bool currency = character >= 0x20A0 && character < 0x20D0;
      const bool latin = character < 0x250 || currency;
      const bool lost =
          spelling.way == Spelling::Way::transliterated && (!options_.insist || spelling.text == U"?");
      if (is_control(character) || is_combining(character) || lost || (drawn && !latin)) return {};
      if (drawn) cells.push_back({.character = character, .style = style, .drawn = true});
      // One narrow cell would make a blot of it.
      if (drawn && currency) cells.push_back({.style = style, .gap = true});
      for (const char32_t part : spelling.text)
        cells.push_back({part, word.struck_out ? U'-' : spelling.accent, {}, style});
    }
    return cells;
  }

  void add_piece(Phrase& phrase) {
    if (phrase.size > largest_typed && !options_.insist) return;
    lift_text_lines(drawn_.artwork, phrase);
    Piece piece{.phrase = &phrase, .ground = ground_of(drawn_.artwork, phrase)};
    double pictured = 0;
    double typed = 0;
    for (const Word& word : phrase.words) {
      piece.cells.push_back(spell(word));
      (piece.cells.back().empty() ? pictured : typed) += word.right() - word.left();
    }
    // A formula keeps its shape only as a whole, and dots cannot share a line with type if CR feeds.
    if (typed == 0 || (pictured > typed && !options_.insist) || (pictured > 0 && !speller_.can_overprint()))
      return;
    pieces_.push_back(std::move(piece));
  }

  /// The page without the pieces that are still in hand.
  [[nodiscard]] Image remainder() const {
    std::vector<const Glyph*> lifted;
    std::vector<const Glyph*> kept;
    auto piece = pieces_.begin();
    for (const Phrase& phrase : phrases_) {
      const bool is_piece = piece != pieces_.end() && piece->phrase == &phrase;
      auto& list = is_piece && !piece->dropped ? lifted : kept;
      if (is_piece) ++piece;
      for (const Word& word : phrase.words) {
        for (const Glyph& glyph : word.glyphs) list.push_back(&glyph);
      }
    }
    return without_text(drawn_, lifted, kept);
  }

  /// Whatever finds no room stays as it is drawn, and is then in the way of the rest, so this goes round
  /// until all fits.
  Image arrange() {
    const bool one_pass = !speller_.can_overprint();
    const Steps apart = one_pass ? six_lpi : eight_lpi;
    RowRules down{one_pass ? six_lpi : Steps{5}, apart, half_line,
                  Steps::from_inches(options_.length) - apart, one_pass};
    if (settings_.model->language == Language::model_350) down.unit = down.first = Steps{1};
    const bool free_spacing = settings_.model->type.free_spacing;
    const AcrossRules across{pitches_, free_spacing, one_pass && !free_spacing,
                             Ticks::from_inches(options_.width)};
    constexpr int most_rounds = 12;
    for (int round = 1;; ++round) {
      Image graphics = remainder();
      const auto dropped = std::ranges::count_if(pieces_, &Piece::dropped);
      const Obstacles obstacles(graphics);
      place_across(place_rows(pieces_, obstacles, down), obstacles, across);
      if (std::ranges::count_if(pieces_, &Piece::dropped) == dropped) return graphics;
      for (Piece& piece : pieces_) piece.dropped = piece.dropped || round == most_rounds;
    }
  }

  /// Type cannot be white, so on a dark ground it gets a window. Pale dots under it would only blur it.
  static void clear_ground(const Piece& piece, Image& graphics) {
    const bool window = piece.ground > faint_contrast;
    const double margin = window ? 1.5 : 0;
    const Rect rect{points(piece.starts.front()) - 2 * margin, points(piece.y) - margin,
                    points(piece.end()) + margin, points(piece.y) + (window ? type_height + 1 : cap_height)};
    graphics.each_pixel(rect, [&](std::size_t at) {
      if (window || graphics.shades[at] <= darkest_tint) graphics.shades[at] = 0;
    });
  }

  void set(const Piece& piece, Image& graphics, LossCounter& losses, Page& page) {
    std::vector<Cell> line;
    Ticks x = piece.starts.front();
    for (std::size_t at = 0; at < piece.cells.size(); ++at) {
      const Word& word = piece.phrase->words[at];
      const Ticks start = piece.starts[at];
      if (piece.cells[at].empty()) {
        paste_word(drawn_, word, points(start) - word.left(),
                   points(piece.y) + cap_height - piece.phrase->baseline, graphics);
        continue;
      }
      if (start > x) {
        const bool underlined = word.underlined && !word.set_off && piece.phrase->words[at - 1].underlined &&
                                start - x >= piece.pitch;
        line.push_back({.width = start - x, .style = {.underlined = underlined}, .gap = !underlined});
      }
      for (Cell cell : piece.cells[at]) {
        cell.width = piece.pitch;
        if (cell.gap) {
          line.back().width += cell.width;
        } else {
          line.push_back(cell);
        }
      }
      x = start + piece.width_of(at, piece.pitch);
      for (const char32_t character : word.text()) {
        const Spelling spelling = speller_.spell(character, sets_);
        if (spelling.way == Spelling::Way::transliterated) losses.transliterated(character, spelling.text);
      }
    }
    // With one pass to a line, the whole page keeps to one national set.
    typesetter_.set(
        line,
        {.x = piece.starts.front(), .y = piece.y, .pitch = piece.pitch, .height = eight_lpi, .sets = sets_},
        page);
  }

  DrawnPage& drawn_;
  const PrintSettings& settings_;
  const RetypeOptions& options_;
  Speller speller_;
  Typesetter typesetter_;
  std::vector<Ticks> pitches_;
  SetMask sets_ = all_sets;
  std::vector<Verdict> verdicts_;
  std::vector<Phrase> phrases_;
  std::vector<Piece> pieces_;
};

}  // namespace

Image retype(DrawnPage drawn, const GlyphVerifier& verifier, const PrintSettings& settings,
             const RetypeOptions& options, GlyphDrawer& drawer, LossCounter& losses, Page& page) {
  return Retyper(drawn, settings, options, drawer).run(verifier, losses, page);
}

}  // namespace centronics::pdf
