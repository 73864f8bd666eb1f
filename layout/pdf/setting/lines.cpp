#include "layout/pdf/setting/lines.h"

#include <map>

#include "layout/pdf/glyphs/claims.h"

namespace centronics::pdf {
namespace {

/// Every pitch is a multiple of this, which is half of the 351's fine space.
constexpr Ticks fine_step{10};

// Word spaces, in characters.
/// With the blank that each character has beside it, this still reads as a space.
constexpr double narrowest_space = 0.6;
/// Where lines are broken anew, room is short.
constexpr double rewrapped_space = 0.7;
/// Any wider and a line falls apart.
constexpr double widest_space = 1.8;

/// In points: spaces are wider than a character only where a line would otherwise fall further short.
constexpr double most_shortfall = 10;
/// In points: the lines of a justified paragraph end this close to one another.
constexpr double same_edge = 1;

struct Token {
  PlacedWord placed;
  /// How many lie before it, unless it starts a line.
  int spaces = 0;
  bool may_start_line = false;
};

using Tokens = std::vector<Token>;

Ticks rounded(Ticks length, Ticks step) { return step * std::max(Ticks{}, length).rounded(step); }
Ticks share_of(Ticks pitch, double share) {
  return rounded({static_cast<int>(pitch.count * share)}, fine_step);
}

/// As in 1 250 000 and 12 €.
bool belong_together(const Word& before, const Word& after) {
  const auto is_unit = [](const Word& word) {
    const std::u32string text = word.text();
    return text.size() == 1 &&
           (is_currency(text[0]) || text[0] == U'%' || text[0] == U'-' || text[0] == U'−');
  };
  return (before.is_number() || is_unit(before)) && (after.is_number() || is_unit(after));
}

void add_tokens(const Phrase& phrase, const BlockStyle& style, Tokens& tokens) {
  const Ticks step = step_of(style);
  for (const Word& word : phrase.words) {
    const Ticks drawn = step * ((ticks(word.right() - word.left() + 1) + step - Ticks{1}) / step);
    Token token{{&word,
                 phrase.baseline,
                 {},
                 word.cells.empty() ? drawn : style.pitch * static_cast<int>(word.cells.size())}};
    if (!tokens.empty()) {
      const Word& before = *tokens.back().placed.word;
      const bool starts_line = &word == phrase.words.data();
      // A hyphen at a line's end may belong to the word, so it stays.
      const bool hyphenated = before.glyphs.size() > 1 && before.glyphs.back().text == U"-";
      token.spaces = (starts_line ? hyphenated : word.glued) ? 0 : 1;
      if (!starts_line && before.monospaced && word.monospaced && !word.glued) {
        const double advance = std::max(1.0, word.glyphs.front().right - word.left());
        token.spaces = std::max(1, static_cast<int>(std::lround((word.left() - before.right()) / advance)));
      }
      token.may_start_line = starts_line || (!word.glued && !belong_together(before, word));
    }
    tokens.push_back(token);
  }
}

Tokens tokens_of(std::span<Phrase* const> phrases, const BlockStyle& style) {
  Tokens tokens;
  for (const Phrase* phrase : phrases) add_tokens(*phrase, style, tokens);
  return tokens;
}

/// A line's words without their spaces, and how many of those it has.
struct LineLength {
  Ticks bare;
  int spaces = 0;

  explicit LineLength(std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      bare += token.placed.width;
      spaces += &token == tokens.data() ? 0 : token.spaces;
    }
  }
  [[nodiscard]] Ticks width(Ticks space) const { return bare + space * spaces; }
  [[nodiscard]] Ticks space_to_fill(double room) const {
    const Ticks space{(ticks(room) - bare).count / std::max(1, spaces)};
    return space - space % fine_step;
  }
};

bool has_fixed_spaces(const Block& block, const BlockStyle& style) {
  return style.on_grid || block.lines.front()->is_monospaced();
}

/// The word space nearest to a character with which a line keeps about its length.
Ticks own_space(const Phrase& phrase, const LineLength& length, const BlockStyle& style) {
  const double width = phrase.box().width();
  return std::clamp(style.pitch, length.space_to_fill(width - most_shortfall), length.space_to_fill(width));
}

/// For each family, the word space with which its running text keeps its length on the whole.
std::map<std::size_t, Ticks> usual_spaces(const std::vector<Block>& blocks,
                                          const std::vector<BlockStyle>& styles) {
  std::map<std::size_t, std::vector<Ticks>> all;
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    for (Phrase* const& phrase : blocks[at].lines) {
      if (phrase->is_wordy() && !styles[at].on_grid)
        all[blocks[at].family].push_back(
            own_space(*phrase, LineLength(tokens_of({&phrase, 1}, styles[at])), styles[at]));
    }
  }
  std::map<std::size_t, Ticks> usual;
  for (auto& [family, spaces] : all) {
    std::ranges::sort(spaces);
    usual[family] = spaces[spaces.size() / 2];
  }
  return usual;
}

Ticks space_for(const Block& block, const Phrase& phrase, const BlockStyle& style, const LineLength& length,
                Ticks usual) {
  if (has_fixed_spaces(block, style)) return style.pitch;
  const Ticks narrowest = share_of(style.pitch, narrowest_space);
  if (style.squeezed) return narrowest;
  const bool justified = block.is_paragraph() &&
                         std::all_of(block.lines.begin(), block.lines.end() - 1, [&](const Phrase* line) {
                           return block.bounds.right - line->right() <= same_edge;
                         });
  const Ticks own = length.space_to_fill(block.bounds.right - phrase.left());
  Ticks space = std::max(std::min(usual, own),
                         std::min(style.pitch, length.space_to_fill(phrase.box().width() - most_shortfall)));
  if (justified && &phrase != block.lines.back()) space = own;
  if (block.is_field) space = phrase.is_bold() ? std::min(own, style.pitch) : own;
  if (!block.is_field && !block.is_paragraph())
    space = std::min(usual, phrase.is_wordy() ? own_space(phrase, length, style) : style.pitch);
  // An underline spans only whole characters.
  const bool underlined = std::ranges::count(phrase.words, true, &Word::underlined) > 1;
  return std::clamp(space, narrowest, underlined ? style.pitch : share_of(style.pitch, widest_space));
}

Line make_line(std::span<const Token> tokens, Ticks space, const Block& block, const BlockStyle& style,
               Ticks indent) {
  Line line;
  for (const Token& token : tokens) {
    if (!line.words.empty()) line.width += space * token.spaces;
    line.words.emplace_back(token.placed).offset = line.width;
    line.width += token.placed.width;
  }
  const Ticks half = Ticks{line.width.count / 2} - Ticks{line.width.count / 2} % step_of(style);
  line.offset =
      block.anchor == Anchor::left ? indent : Ticks{} - (block.anchor == Anchor::right ? line.width : half);
  return line;
}

Ticks indent_of(const Block& block, const Phrase& phrase, const BlockStyle& style) {
  return block.anchor == Anchor::left ? rounded(ticks(phrase.left() - block.bounds.left), step_of(style))
                                      : Ticks{};
}

Tokens::const_iterator next_break(Tokens::const_iterator from, const Tokens& tokens) {
  return std::ranges::find_if(from + 1, tokens.end(), &Token::may_start_line);
}

void rewrap(const Block& block, const BlockStyle& style, Ticks measure, std::vector<Line>& lines) {
  const Tokens tokens = tokens_of(block.lines, style);
  const Ticks space = has_fixed_spaces(block, style) ? style.pitch : share_of(style.pitch, rewrapped_space);
  const std::size_t first = lines.size();
  for (auto start = tokens.begin(); start != tokens.end();) {
    const Phrase& model = start == tokens.begin() ? *block.lines.front() : *block.lines.back();
    const Ticks indent = indent_of(block, model, style);
    auto end = next_break(start, tokens);
    while (end != tokens.end() &&
           indent + LineLength({start, next_break(end, tokens)}).width(space) <= measure)
      end = next_break(end, tokens);
    lines.push_back(make_line({start, end}, space, block, style, indent));
    lines.back().source = {block.anchor == Anchor::left ? model.left() : block.bounds.left, 0,
                           block.bounds.right, 0};
    start = end;
  }
  const Rect top = block.lines.front()->box();
  const double leading =
      (block.bounds.bottom - top.bottom) / std::max(1.0, static_cast<double>(lines.size() - first) - 1);
  for (std::size_t at = first; at < lines.size(); ++at) {
    lines[at].source.bottom = top.bottom + leading * static_cast<double>(at - first);
    lines[at].source.top = lines[at].source.bottom - top.height();
  }
}

}  // namespace

Ticks step_of(const BlockStyle& style) { return style.on_grid ? style.pitch : fine_step; }

Ticks least_measure(const Block& block, const BlockStyle& style) {
  const Tokens tokens = tokens_of(block.lines, style);
  Ticks widest;
  for (auto start = tokens.begin(); start != tokens.end(); start = next_break(start, tokens))
    widest = std::max(widest, LineLength({start, next_break(start, tokens)}).width(style.pitch));
  return widest;
}

std::vector<Line> make_lines(const std::vector<Block>& blocks, const std::vector<BlockStyle>& styles) {
  const std::map<std::size_t, Ticks> usual = usual_spaces(blocks, styles);
  std::vector<Line> lines;
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const Block& block = blocks[at];
    const BlockStyle& style = styles[at];
    const std::size_t first = lines.size();
    if (style.measure) {
      rewrap(block, style, *style.measure, lines);
    } else {
      for (Phrase* const& phrase : block.lines) {
        const Tokens tokens = tokens_of({&phrase, 1}, style);
        const Ticks space = space_for(block, *phrase, style, LineLength(tokens),
                                      usual.contains(block.family) ? usual.at(block.family) : style.pitch);
        lines.push_back(make_line(tokens, space, block, style, indent_of(block, *phrase, style)));
        lines.back().source = phrase->box();
      }
    }
    for (std::size_t line = first; line < lines.size(); ++line) {
      lines[line].block = at;
      lines[line].continues = line > first;
    }
  }
  return lines;
}

}  // namespace centronics::pdf
