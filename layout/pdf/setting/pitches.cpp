#include "layout/pdf/setting/pitches.h"

#include <map>

#include "encoder/page.h"

namespace centronics::pdf {
namespace {

/// The widest pitch for a size, in points: 12 cpi from 8.5 points up, 10 cpi from 10.5, expanded from 13.
/// Wide type is both the clearer and the quicker, since the head slows down for narrow.
constexpr double pitch_per_size = 0.6;
constexpr double pitch_at_no_size = 0.91;
/// Columns of monospaced text depend on every character keeping its place, so it grows only by rounding.
constexpr double monospaced_growth = 1.03;

/// Text that grows by no more than this fits on the whole.
constexpr double most_mean_growth = 1.03;
/// In type every letter has one width, so a line of narrow ones is longer than the rest by up to this share.
constexpr double most_overrun = 0.12;

struct Family {
  double width = 0;
  double sizes = 0;
  double cells = 0;
  bool monospaced = true;
  bool all_fields = true;
  /// It has running text or cells, for which expanded type is too coarse.
  bool plain = false;

  void add(const Block& block) {
    all_fields = all_fields && block.is_field;
    plain = plain || block.is_paragraph() || block.table;
    for (const Phrase* line : block.lines) {
      for (const Word& word : line->words) {
        if (word.cells.empty()) continue;
        const double count = static_cast<double>(word.cells.size());
        const bool spaced = &word != line->words.data() && !word.glued && !word.monospaced;
        width += word.right() - (spaced ? (&word)[-1].right() : word.left());
        cells += count + (spaced ? 1 : 0);
        sizes += (count + (spaced ? 1 : 0)) * line->size;
        monospaced = monospaced && word.monospaced;
      }
    }
  }

  [[nodiscard]] Ticks pitch(const std::vector<Ticks>& pitches) const {
    const double advance = width / std::max(1.0, cells);
    // A field may have to fit a box on the form, so it keeps its length.
    if (all_fields && !monospaced)
      return *std::ranges::min_element(pitches, {},
                                       [&](Ticks pitch) { return std::abs(points(pitch) - advance); });
    const double widest =
        monospaced ? advance * monospaced_growth : pitch_per_size * sizes / cells + pitch_at_no_size;
    const auto found = std::ranges::find_if(
        pitches, [&](Ticks pitch) { return points(pitch) <= widest && !(plain && is_expanded(pitch)); });
    return found == pitches.end() ? pitches.back() : *found;
  }
};

Ticks widest_plain(const Limits& limits) {
  const auto found = std::ranges::find_if_not(limits.pitches, is_expanded);
  return found == limits.pitches.end() ? limits.pitches.back() : *found;
}

}  // namespace

std::vector<BlockStyle> first_styles(const std::vector<Block>& blocks, const Limits& limits) {
  std::map<std::size_t, Family> families;
  for (const Block& block : blocks) families[block.family].add(block);
  std::vector<BlockStyle> styles;
  styles.reserve(blocks.size());
  for (const Block& block : blocks) {
    const Ticks pitch =
        limits.face == Face::multipass ? ten_cpi : families[block.family].pitch(limits.pitches);
    styles.push_back({.pitch = limits.has_one_pitch() ? std::min(pitch, widest_plain(limits)) : pitch,
                      .on_grid = !limits.free_spacing || block.table});
  }
  return styles;
}

void allow_overruns(const std::vector<Block>& blocks, const std::vector<Line>& lines,
                    std::vector<BlockStyle>& styles) {
  std::map<std::size_t, std::pair<double, double>> widths;
  for (const Line& line : lines) {
    auto& [typed, drawn] = widths[blocks[line.block].family];
    typed += points(line.width);
    drawn += line.source.width();
  }
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    const auto [typed, drawn] = widths[blocks[at].family];
    styles[at].overrun = typed <= drawn * most_mean_growth ? most_overrun : 0;
  }
}

std::vector<Ticks> frame_pitches(const Content& content, const std::vector<BlockStyle>& styles,
                                 const Limits& limits) {
  std::vector<Ticks> pitches(content.rules.size(), limits.has_one_pitch() && !styles.empty()
                                                       ? styles.front().pitch
                                                       : widest_plain(limits));
  std::map<std::size_t, Rect> frames;
  for (const Rule& rule : content.rules) {
    Rect& bounds = frames.try_emplace(rule.frame, rule.line).first->second;
    bounds = bounds.joined(rule.line);
  }
  for (const auto& [frame, bounds] : frames) {
    std::map<Ticks, std::size_t> counts;
    for (std::size_t at = 0; at < styles.size(); ++at) {
      const Block& block = content.blocks[at];
      if (bounds.meets(block.bounds) && !is_expanded(styles[at].pitch) &&
          block.table.value_or(frame) == frame)
        counts[styles[at].pitch] += block.lines.size();
    }
    if (!counts.empty())
      pitches[frame] =
          std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
  }
  return pitches;
}

}  // namespace centronics::pdf
