#include "layout/text/format.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace centronics {
namespace {

/// The defaults of every model. Asking for one is no request, and so earns no warning.
constexpr double default_cpi = 10;
constexpr double default_lpi = 6;
/// In characters or lines an inch: the rounding in a name such as 13.3 or 16.7 is no difference.
constexpr double per_inch_tolerance = 0.05;
/// Between columns of text: inches, and the fewest characters that read as more than a space.
constexpr double gutter_width = 0.25;
constexpr int narrowest_gutter = 2;

int whole(double count) { return static_cast<int>(std::floor(count + cell_tolerance)); }

/// In inches. No manual says whether a full elongated line prints by itself, and with automatic LF a CR after
/// it might then feed twice.
double reach_of_703(const PrintSettings& settings, Ticks pitch) {
  const bool leaves_last = settings.auto_line_feed && pitch != settings.fitted_pitch;
  return (settings.fitted_pitch * line_capacity_703 - (leaves_last ? pitch : Ticks{})).inches();
}

void fit_across(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
                TextFormat& format) {
  const double cell = format.pitch.inches();
  const double left = std::max(options.left - paper.first_column, 0.0) + paper.shift;
  const double edge =
      paper.width - paper.first_column - std::max(options.right, paper.first_column) + paper.shift;
  const double reach = settings.model->language == Language::model_703 ? reach_of_703(settings, format.pitch)
                                                                       : settings.paper_path().reach;
  format.left = std::max(0, static_cast<int>(std::lround(left / cell)));
  const int columns = options.columns * format.pages.across;
  format.gutter = columns > 1 ? std::max(narrowest_gutter, whole(gutter_width / cell)) : 0;
  const int width = whole(std::min(edge, reach) / cell) - format.left;
  format.column_width = (width - format.gutter * (columns - 1)) / columns;
}

/// As many pages side by side as the lines allow at the narrowest pitch, since a wrapped table is unreadable.
PageGrid choose_grid(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
                     Ticks narrowest, int longest_line) {
  const int count = options.number_up.count;
  const PageGrid usual = options.number_up.squarest(count == 2 || paper.width > paper.length);
  for (int across = usual.across; across >= 1; --across) {
    TextFormat trial{.pitch = narrowest, .pages = {across, count / across}};
    fit_across(settings, paper, options, trial);
    if (count % across == 0 && trial.column_width >= longest_line) return trial.pages;
  }
  return usual;
}

LineSpacing choose_spacing(const PrintSettings& settings, double lpi) {
  if (settings.model->language == Language::model_350) {
    const Steps steps = std::max(half_line, Steps::from_inches(1 / lpi));
    return {1 / steps.inches(), steps};
  }
  const auto distance = [&](const LineSpacing& spacing) {
    if (settings.model->language == Language::model_703)
      return spacing.steps == settings.switched_spacing ? 0.0 : 1.0;
    return std::abs(spacing.lines_per_inch - lpi);
  };
  return std::ranges::min(settings.model->type.spacings, {}, distance);
}

}  // namespace

std::vector<Ticks> pitches_for(const PrintSettings& settings, Face face) {
  std::vector<Ticks> pitches(settings.model->type.pitches.begin(), settings.model->type.pitches.end());
  const auto keep = [&](Ticks plain) {
    std::erase_if(pitches, [&](Ticks pitch) { return pitch != plain && pitch != plain * 2; });
  };
  if (settings.model->language == Language::model_703) keep(settings.fitted_pitch);
  if (const auto stated = settings.model->type.multipass_pitches; face == Face::multipass)
    pitches.assign(stated.begin(), stated.end());
  // Proportional type is plain or expanded.
  if (is_proportional(face)) keep(ten_cpi);
  return pitches;
}

TextFormat choose_format(const PrintSettings& settings, const TextPaper& paper, const TextOptions& options,
                         int longest_line, std::vector<std::string>& warnings) {
  TextFormat format;
  std::vector<Ticks> pitches = pitches_for(settings, options.face);
  for (const Ticks pitch : settings.model->type.unconfirmed_multipass_pitches) {
    if (options.face == Face::multipass && options.cpi.value_or(0) * pitch.count == Ticks::per_inch)
      pitches = {pitch};
  }
  format.pages = choose_grid(settings, paper, options, pitches.back(), longest_line);
  if (const auto cpi = options.cpi) {
    // The default is no request, least of all for expanded type.
    format.pitch = std::ranges::min(pitches, {}, [&](Ticks pitch) {
      return std::pair(*cpi == default_cpi && is_expanded(pitch), std::abs(1 / pitch.inches() - *cpi));
    });
    if (std::abs(1 / format.pitch.inches() - *cpi) > per_inch_tolerance && *cpi != default_cpi) {
      warnings.push_back(fmt::format("The {} has no {:g} cpi in this type; printing at {:.3g}, the nearest.",
                                     settings.model->name, *cpi, 1 / format.pitch.inches()));
    }
    fit_across(settings, paper, options, format);
    for (const Ticks pitch : pitches) {
      if (!options.may_condense || format.column_width >= longest_line) break;
      format.pitch = std::min(format.pitch, pitch);
      fit_across(settings, paper, options, format);
    }
  } else {
    for (const Ticks pitch : pitches) {
      format.pitch = pitch;
      fit_across(settings, paper, options, format);
      if (!is_expanded(pitch) && format.column_width >= longest_line) break;
    }
  }

  // Pages above one another take the closest spacing at which lines do not touch.
  constexpr double close_lpi = 8;
  format.spacing =
      choose_spacing(settings, format.pages.down > 1 && options.lpi == default_lpi ? close_lpi : options.lpi);
  const double lpi = format.spacing.lines_per_inch;
  if (std::abs(lpi - options.lpi) > per_inch_tolerance && options.lpi != default_lpi) {
    warnings.push_back(fmt::format("The {} cannot be told to print {:g} lpi; printing at {:g}, the nearest.",
                                   settings.model->name, options.lpi, lpi));
  }
  const double first_line = settings.paper_path().first_line;
  format.top = std::max(0, static_cast<int>(std::lround((options.top - first_line) * lpi)));
  const int room = whole((paper.length - first_line - options.bottom) * lpi) - format.top;
  format.lines =
      (room + TextFormat::lines_between_pages) / format.pages.down - TextFormat::lines_between_pages;
  format.heading_lines = options.prettyprint ? 2 : 0;

  if (format.column_width < 1) {
    throw std::runtime_error(
        "The margins leave no room for text across the page. Reduce page-left, page-right, LeftMargin, "
        "columns or number-up.");
  }
  if (format.lines <= format.heading_lines) {
    throw std::runtime_error(
        "The margins leave no room for text down the page. Reduce page-top, page-bottom or number-up, or "
        "choose a "
        "longer form.");
  }
  return format;
}

}  // namespace centronics
