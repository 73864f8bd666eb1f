#include "layout/pdf/structure/rules.h"

#include <map>
#include <optional>

#include "layout/pdf/structure/disjoint_sets.h"
#include "layout/pdf/structure/pictures.h"
#include "layout/pdf/structure/strokes.h"

namespace centronics::pdf {
namespace {

// In points.
/// The finest gap that matters, such as that between a rule and the text on it.
constexpr double cell = 0.5;
/// Rules meet if they come this close, as dotted ones do.
constexpr double touching = 2;
/// An end this near to a crossing rule is meant to be on it.
constexpr double overshoot = 4;
/// Of a round corner.
constexpr double largest_radius = 15;
/// A smaller figure is a tick box, a sign or a fraction's bar, which type cannot show.
constexpr double least_figure = 24;
constexpr double widest_tick_box = 16;
constexpr std::size_t sides_of_box = 4;
/// A line with no text that lies this near to a picture, and along it, is part of it.
constexpr double beside_picture = 8;
/// The same for a chart, whose top grid line may lie a whole step above its highest bar.
constexpr double beside_chart = 36;

/// A frame is a chart's if pictures that touch it take this share of it. With many words it may be a table.
constexpr double least_chart_share = 0.1;
constexpr double least_chart_share_with_words = 0.35;
constexpr int many_words = 12;
/// In ems above the baseline: a line between these strikes text out.
constexpr double lowest_strike = 0.15;
constexpr double highest_strike = 0.55;
/// A page with more is a drawing.
constexpr std::size_t most_rules = 2000;

bool strikes_out(const Rect& line, const std::vector<Phrase>& phrases) {
  return std::ranges::any_of(phrases, [&](const Phrase& phrase) {
    const double height = (phrase.baseline - line.top) / phrase.size;
    return height > lowest_strike && height < highest_strike && phrase.size < least_display_size &&
           phrase.box().shared_across(line) > phrase.size / 2;
  });
}

/// Makes two rules end on one another if they meet, or if a round corner joins them.
bool join(Rule& level, Rule& upright, const ShadeMap& map) {
  const double x = upright.line.left;
  const double y = level.line.top;
  double& across = x < level.line.centre() ? level.line.left : level.line.right;
  double& down = y < upright.line.middle() ? upright.line.top : upright.line.bottom;
  const bool meet = level.ink.front().grown(touching).meets(upright.ink.front());
  const Rect corner{std::min(x, across), std::min(y, down), std::max(x, across), std::max(y, down)};
  const bool short_of_it =
      level.line.shared_across(upright.line) < 0 && level.line.shared_down(upright.line) < 0;
  const bool round = short_of_it && std::max(corner.width(), corner.height()) <= largest_radius &&
                     std::abs(corner.width() - corner.height()) <= overshoot &&
                     map.is_marked(corner, 0, faint_contrast);
  if (!meet && !round) return false;
  if (round)
    level.ink.push_back(corner.grown(std::max(level.ink.front().height(), upright.ink.front().width())));
  if (round || corner.width() <= overshoot) across = x;
  if (round || corner.height() <= overshoot) down = y;
  return true;
}

struct Frame {
  Rect bounds;
  std::vector<Rule> rules;
  int words = 0;
};

std::vector<Frame> find_frames(const ShadeMap& map, const std::vector<Phrase>& phrases) {
  std::vector<Rule> rules;
  for (const Rect& ink : find_strokes(map, false)) {
    const Rect line{ink.left, ink.middle(), ink.right, ink.middle()};
    if (!strikes_out(line, phrases)) rules.push_back({false, line, {ink}});
  }
  const std::size_t levels = rules.size();
  for (const Rect& ink : find_strokes(map, true))
    rules.push_back({true, {ink.centre(), ink.top, ink.centre(), ink.bottom}, {ink}});
  if (rules.size() > most_rules) return {};
  DisjointSets sets(rules.size());
  for (std::size_t level = 0; level < levels; ++level) {
    for (std::size_t upright = levels; upright < rules.size(); ++upright) {
      if (join(rules[level], rules[upright], map)) sets.join(level, upright);
    }
  }
  std::map<std::size_t, Frame> by_first;
  for (std::size_t at = 0; at < rules.size(); ++at) {
    Frame& frame = by_first.try_emplace(sets.find(at), Frame{rules[at].ink.front()}).first->second;
    frame.bounds = frame.bounds.joined(rules[at].ink.front());
    frame.rules.push_back(rules[at]);
  }
  std::vector<Frame> frames;
  for (auto& [first, frame] : by_first) {
    if (std::max(frame.bounds.width(), frame.bounds.height()) < least_figure) continue;
    for (const Phrase& phrase : phrases)
      frame.words += frame.bounds.holds(phrase.box()) ? static_cast<int>(phrase.words.size()) : 0;
    // Tick boxes, one under another, make a ladder.
    const bool ladder =
        frame.words == 0 && frame.rules.size() > sides_of_box && frame.bounds.width() < widest_tick_box;
    if (!ladder) frames.push_back(std::move(frame));
  }
  return frames;
}

/// The bounds of the chart whose axes or grid these rules are, if they are.
std::optional<Rect> chart_of(const Frame& frame, const std::vector<Picture>& pictures) {
  Rect chart = frame.bounds;
  double covered = 0;
  for (const Picture& picture : pictures) {
    const auto touches = [&](const Rule& rule) { return rule.ink.front().grown(1).meets(picture.bounds); };
    // Rules cross a watermark, but so do the grid lines of a chart with pale bars.
    if ((picture.pale && frame.words >= many_words) || std::ranges::none_of(frame.rules, touches)) continue;
    covered += picture.bounds.area();
    chart = chart.joined(picture.bounds);
  }
  const double least = frame.words >= many_words ? least_chart_share_with_words : least_chart_share;
  return covered > least * chart.area() ? std::optional(chart) : std::nullopt;
}

/// Whether it runs along a picture, and no further.
bool lies_by(const Frame& frame, const Rect& picture, double distance) {
  const Rect& own = frame.bounds;
  const Rect reach = picture.grown(beside_picture);
  const bool level = own.width() > own.height();
  const bool along = level ? own.left >= reach.left && own.right <= reach.right
                           : own.top >= reach.top && own.bottom <= reach.bottom;
  return frame.words == 0 && along && picture.grown(distance).meets(own);
}

}  // namespace

std::vector<Rule> find_rules(const Image& artwork, const std::vector<Phrase>& phrases) {
  std::vector<Frame> frames = find_frames(ShadeMap(artwork, cell), phrases);
  if (frames.empty()) return {};
  Image rest = artwork;
  for (const Frame& frame : frames) erase_rules(frame.rules, artwork, rest);
  const std::vector<Picture> pictures = find_pictures(rest);

  std::vector<Rect> charts;
  std::erase_if(frames, [&](const Frame& frame) {
    const auto chart = chart_of(frame, pictures);
    if (chart) charts.push_back(*chart);
    return chart.has_value();
  });
  std::vector<Rule> rules;
  for (const Frame& frame : frames) {
    const auto by_picture = [&](const Picture& picture) {
      return !picture.pale && lies_by(frame, picture.bounds, beside_picture);
    };
    const auto by_chart = [&](const Rect& chart) { return lies_by(frame, chart, beside_chart); };
    if (std::ranges::any_of(pictures, by_picture) || std::ranges::any_of(charts, by_chart)) continue;
    const std::size_t number = rules.size();
    for (const Rule& rule : frame.rules) rules.emplace_back(rule).frame = number;
  }
  return rules;
}

void erase_rules(const std::vector<Rule>& rules, const Image& artwork, Image& image) {
  for (const Rule& rule : rules) {
    for (const Rect& ink : rule.ink) {
      image.each_pixel(ink.grown(cell), [&](std::size_t at) {
        if (image.shades[at] == artwork.shades[at]) image.shades[at] = 0;
      });
    }
  }
}

}  // namespace centronics::pdf
