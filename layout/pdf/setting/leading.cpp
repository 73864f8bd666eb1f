#include "layout/pdf/setting/leading.h"

#include <map>

#include "layout/pdf/setting/neighbours.h"

namespace centronics::pdf {
namespace {

// In points.
/// Spacings that a program made equal differ by no more, as a browser's do by a pixel.
constexpr double same_spacing = 0.8;
/// A spacing this little under one of the printer's counts as that one.
constexpr double nearly = 0.6;
/// From this spacing on, 6 lines an inch are worth the room: at 8, descenders touch the next line.
constexpr double least_for_six_lpi = 10.2;
constexpr double six_lpi_spacing = 12;
/// Rows further apart are not seen as a series.
constexpr double widest_series = 48;
/// Rows without rules may have to meet a printed form, so evenness may cost them only so much, end to end.
constexpr double most_unruled_drift = 44;
/// Blank space is kept up to two lines, and when the page is crowded up to a line and a quarter.
constexpr double usual_space = 24;
constexpr double crowded_space = 15;

/// A gap that is so many times its neighbours parts two paragraphs.
constexpr double most_step_in_series = 1.25;
/// In ems: the spacing of a single line that has become several.
constexpr double usual_leading = 1.2;

/// Between a row and the one before.
struct Gap {
  double source = 0;
  bool in_paragraph = false;
  /// An upright rule runs through it, or a level one.
  bool ruled = false;
  /// The height of what is drawn in either row.
  double clearance = 0;
  bool even = false;
};

/// Small type keeps its baseline; the printer's capitals are centred on larger ones.
double top_of(const Row& row, const Layout& layout) {
  double sum = 0;
  double count = 0;
  for (const std::size_t at : row.lines) {
    const Rect& source = layout.lines[at].source;
    // A line that was drawn up from further down has no say.
    if (layout.lines[at].continues && source.bottom > row.baseline + type_height) continue;
    sum += source.bottom - cap_height - std::max(0.0, source.height() - cap_height) / 2;
    ++count;
  }
  return count > 0 ? sum / count : row.baseline - cap_height;
}

double leading_of(const Block& block) {
  if (!block.is_paragraph()) return usual_leading * block.size();
  return (block.lines.back()->baseline - block.lines.front()->baseline) /
         static_cast<double>(block.lines.size() - 1);
}

std::vector<Gap> measure_gaps(const Content& content, const Layout& layout, const std::vector<double>& tops) {
  std::vector<Gap> gaps(layout.rows.size() + 1);
  const auto keep_clear = [&](std::size_t row, double height) {
    for (const std::size_t at : {row, row + 1}) gaps[at].clearance = std::max(gaps[at].clearance, height);
  };
  for (std::size_t row = 1; row < tops.size(); ++row) {
    gaps[row].source = tops[row] - tops[row - 1];
    gaps[row].ruled = !layout.rows[row - 1].levels.empty() || !layout.rows[row].levels.empty();
  }
  for (std::size_t at = 0; at < layout.lines.size(); ++at) {
    const Line& line = layout.lines[at];
    Gap& gap = gaps[line.row];
    if (line.continues && layout.lines[at - 1].row + 1 == line.row) {
      const double leading = leading_of(content.blocks[line.block]);
      gap.source = gap.in_paragraph ? std::min(gap.source, leading) : leading;
      gap.in_paragraph = true;
    }
    for (const PlacedWord& placed : line.words) {
      if (placed.word->cells.empty()) keep_clear(line.row, placed.word->size());
    }
  }
  for (const PlacedRule& rule : layout.rules) {
    for (std::size_t row = rule.top_row + 1; row <= rule.bottom_row; ++row) gaps[row].ruled = true;
  }
  for (const Picture& picture : content.pictures) {
    if (const auto line = carrier_of(picture, layout))
      keep_clear(layout.lines[*line].row, picture.bounds.height());
  }
  gaps.pop_back();
  return gaps;
}

/// Gives spacings that are nearly equal one value, so that they round alike.
void equalise(std::vector<Gap>& gaps) {
  std::multimap<double, Gap*> by_size;
  for (Gap& gap : gaps) by_size.emplace(gap.source, &gap);
  for (auto first = by_size.begin(); first != by_size.end();) {
    auto end = first;
    double sum = 0;
    for (auto last = first; end != by_size.end() && end->first - last->first <= same_spacing &&
                            end->first - first->first <= 2 * same_spacing;
         last = end++)
      sum += end->first;
    const double mean = sum / static_cast<double>(std::distance(first, end));
    for (; first != end; ++first) first->second->source = mean;
  }
}

/// A table whose rules have rows of their own repeats itself at every second row.
void mark_series(std::vector<Gap>& gaps, const std::vector<bool>& fixed) {
  for (std::size_t at = 1; at < gaps.size(); ++at) {
    Gap& gap = gaps[at];
    const auto same = [&](std::size_t other) {
      return other > 0 && other < gaps.size() && gaps[other].source == gap.source;
    };
    const bool repeats = same(at - 1) || same(at + 1) || (gap.ruled && (same(at - 2) || same(at + 2)));
    gap.even = gap.in_paragraph || (repeats && gap.source <= widest_series && !fixed[at - 1] && !fixed[at]);
  }
  // One line's step between two series would otherwise take up all that they shrink by.
  for (std::size_t at = 2; at + 1 < gaps.size(); ++at) {
    const double usual = std::min(gaps[at - 1].source, gaps[at + 1].source);
    if (gaps[at - 1].even && gaps[at + 1].even && gaps[at].source < most_step_in_series * usual)
      gaps[at].even = true;
  }
}

Steps round_gap(const Gap& gap, bool underlined, const Limits& limits, Density density) {
  const double unit = points(limits.unit);
  double length = std::floor((gap.source + nearly) / unit) * unit;
  if (gap.even && density == Density::natural) {
    length = std::round(gap.source / unit) * unit;
    if (gap.source >= (underlined ? type_height : least_for_six_lpi) && unit < type_height)
      length = std::max(length, six_lpi_spacing);
  }
  if (!gap.even || density >= Density::crowded)
    length = std::min(length, points(kept_space(density, limits)));
  if (gap.in_paragraph && density == Density::crowded) length = std::min(length, six_lpi_spacing);
  const double clear = std::floor((std::min(gap.source, gap.clearance) + nearly) / unit) * unit;
  return std::max(limits.apart, steps(std::max(length, clear)));
}

}  // namespace

Steps kept_space(Density density, const Limits& limits) {
  const Steps space = steps(density == Density::solid     ? 0
                            : density == Density::crowded ? crowded_space
                                                          : usual_space);
  return std::max(limits.apart, space - space % limits.unit);
}

std::vector<RowSpacing> space_rows(const Content& content, const Limits& limits, const Layout& layout,
                                   const std::vector<bool>& fixed, Density density) {
  const std::vector<Row>& rows = layout.rows;
  std::vector<double> tops;
  for (const Row& row : rows) {
    const double top = top_of(row, layout);
    tops.push_back(row.lines.empty() && !tops.empty() ? std::max(top, tops.back() + points(limits.apart))
                                                      : top);
  }
  std::vector<Gap> gaps = measure_gaps(content, layout, tops);
  for (Gap& gap : gaps) gap.source *= density == Density::natural ? limits.stretch : 1;
  equalise(gaps);
  mark_series(gaps, fixed);
  const auto rounded = [&](std::size_t row) {
    return round_gap(gaps[row], !rows[row - 1].levels.empty(), limits, density);
  };
  const auto series_end = [&](std::size_t first) {
    return static_cast<std::size_t>(std::find_if_not(gaps.begin() + static_cast<long>(first) + 1, gaps.end(),
                                                     [](const Gap& gap) { return gap.even; }) -
                                    gaps.begin());
  };
  for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
    end = series_end(first);
    const auto is_loose = [&](std::size_t row) { return !gaps[row].in_paragraph && !gaps[row].ruled; };
    double drift = 0;
    for (std::size_t row = first + 1; row < end; ++row)
      drift += is_loose(row) ? points(rounded(row)) - gaps[row].source : 0;
    for (std::size_t row = first + 1;
         row < end && limits.stretch == 1 && std::abs(drift) > most_unruled_drift; ++row)
      gaps[row].even = !is_loose(row);
  }

  std::vector<RowSpacing> spacings;
  spacings.reserve(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row)
    spacings.push_back(
        {steps(tops[row]), steps(tops[row]), row == 0 ? Steps{} : rounded(row), gaps[row].even});
  for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
    // A series that shrinks or grows by rounding does so about its middle. New lines go below.
    end = series_end(first);
    double drift = 0;
    for (std::size_t row = first + 1; row < end; ++row)
      drift += points(spacings[row].gap) - std::max(gaps[row].source, points(limits.apart));
    if (!fixed[first] && limits.stretch == 1) spacings[first].wanted = steps(tops[first] - drift / 2);
  }
  return spacings;
}

}  // namespace centronics::pdf
