#include "layout/escapes/form_setter.h"

#include <algorithm>

namespace centronics::escapes {
namespace {

/// The places that lines can have.
struct Ladder {
  Steps unit = six_lpi;
  /// The least from one line to the next.
  Steps apart = six_lpi;
  bool has_half_lines = false;
};

bool all_lie_on(const Lines& lines, Steps spacing) {
  return std::ranges::all_of(
      lines, [&](const auto& entry) { return entry.first % Feed::from_inches(spacing.inches()) == Feed{}; });
}

/// The best first.
std::vector<Ladder> ladders_for(const Lines& lines, bool has_graphics, const PrintSettings& settings) {
  const Language language = settings.model->language;
  if (language == Language::model_703) return {{settings.switched_spacing, settings.switched_spacing}};
  if (language == Language::sprinter || (settings.auto_line_feed && has_graphics))
    return {{six_lpi, six_lpi}};
  if (!settings.auto_line_feed) return {{six_lpi - eight_lpi, eight_lpi, true}, {half_line, half_line}};
  if (all_lie_on(lines, six_lpi)) return {{six_lpi, six_lpi}};
  return {{eight_lpi, eight_lpi}};
}

/// Lines that crowd one another go down, and then back up from the foot of the form. The first is above the
/// form if they do not fit.
std::vector<Steps> place_lines(const Lines& lines, const Ladder& ladder, Steps room) {
  std::vector<Steps> places;
  std::vector<Steps> gaps;
  const Line* above = nullptr;
  for (const auto& [y, line] : lines) {
    const bool raises = ladder.has_half_lines && line.has(Script::raised);
    const bool has_scripts =
        raises || (ladder.has_half_lines && above != nullptr && above->has(Script::lowered));
    gaps.push_back(above == nullptr ? (raises ? half_line : Steps{}) : has_scripts ? six_lpi : ladder.apart);
    const Steps least = (above == nullptr ? Steps{} : places.back()) + gaps.back();
    places.push_back(std::max(least, ladder.unit * Steps::from_inches(y.inches()).rounded(ladder.unit)));
    above = &line;
  }
  const Steps depth = ladder.has_half_lines && lines.rbegin()->second.has(Script::lowered)
                          ? half_line + ladder.apart
                          : ladder.apart;
  Steps most = ladder.unit * (room / ladder.unit) - depth;
  for (std::size_t at = places.size(); at-- > 0;) {
    places[at] = std::min(places[at], most);
    most = places[at] - gaps[at];
  }
  places.front() = std::min(places.front(), most < Steps{} ? most : places.front());
  return places;
}

/// The printer's own tabs can then do the moving.
std::optional<TextGrid> grid_of(const Page& page) {
  for (auto run = page.runs.begin(); run != page.runs.end(); ++run) {
    const bool mixes = run != page.runs.begin() && (run - 1)->y == run->y && (run - 1)->pitch != run->pitch;
    if (mixes || run->x % run->pitch != Ticks{}) return std::nullopt;
  }
  for (const Steps spacing : {six_lpi, eight_lpi}) {
    if (std::ranges::all_of(page.runs, [&](const TextRun& run) { return run.y % spacing == Steps{}; }))
      return TextGrid{.spacing = spacing, .bottom_line = most_form_lines};
  }
  return std::nullopt;
}

}  // namespace

std::vector<Page> set_form(const Lines& lines, double length, bool has_graphics,
                           const PrintSettings& settings, LineSetter& setter,
                           std::set<std::string>& warnings) {
  std::vector<Page> pages{{.length = length}};
  if (lines.empty()) return pages;
  // The Sprinter's steps count its lines, which are closer than 6 to the inch.
  const LineSpacing first = settings.model->type.spacings.front();
  const Steps room = Steps::from_inches((length - settings.paper_path().first_line) * first.lines_per_inch *
                                        first.steps.inches());
  Ladder ladder;
  std::vector<Steps> places;
  for (const Ladder& trial : ladders_for(lines, has_graphics, settings)) {
    ladder = trial;
    places = place_lines(lines, ladder, room);
    if (places.front() >= Steps{}) break;
  }
  const bool spills = places.front() < Steps{};
  const std::size_t lines_a_form = spills ? std::max(1, room / ladder.apart) : lines.size();
  if (lines.size() > lines_a_form && !settings.roll)
    warnings.emplace("A page has more lines than this printer can set on one form, so it takes more forms.");

  std::size_t at = 0;
  for (const auto& [asked, line] : lines) {
    if (at > 0 && at % lines_a_form == 0) pages.push_back({.length = length});
    const Steps y = spills ? ladder.apart * static_cast<int>(at % lines_a_form) : places[at];
    ++at;
    const Steps height = at < places.size() ? places[at] - places[at - 1] : six_lpi;
    const bool has_scripts = line.has(Script::raised) || line.has(Script::lowered);
    if (has_scripts && ladder.has_half_lines) {
      setter.set(line, Script::raised, y - half_line, height, pages.back());
      setter.set(line, Script::none, y, height, pages.back());
      setter.set(line, Script::lowered, y + half_line, height, pages.back());
    } else {
      if (has_scripts)
        warnings.emplace(
            "Superscripts and subscripts print level with their lines, which this printer cannot leave.");
      setter.set(line, std::nullopt, y, height, pages.back());
    }
    pages.back().used = y + ladder.apart;
  }
  for (Page& page : pages) {
    std::ranges::stable_sort(page.runs, {}, &TextRun::y);
    if (!has_graphics) page.grid = grid_of(page);
  }
  return pages;
}

}  // namespace centronics::escapes
