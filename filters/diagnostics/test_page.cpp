#include "filters/diagnostics/test_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>

#include "filters/diagnostics/prose.h"
#include "filters/diagnostics/test_chart.h"
#include "filters/job/job.h"
#include "filters/job/placing.h"

namespace centronics {
namespace {

/// In inches. Samples are no wider, since on wide paper more would take time and show nothing new.
constexpr double sample_width = 5;
constexpr double wedge_height = 1.0 / 3;

std::string codes_from(int first, int last) {
  std::string codes;
  for (int code = first; code <= last; ++code) codes += static_cast<char>(code);
  return codes;
}

/// In lines of equal length.
void add_codes(TestChart& chart, const std::string& codes) {
  const std::size_t lines = (codes.size() - 1) / chart.columns() + 1;
  const std::size_t each = (codes.size() - 1) / lines + 1;
  for (std::size_t at = 0; at < codes.size(); at += each) {
    TextRun run = chart.plain("");
    run.codes = codes.substr(at, each);
    chart.add(run);
  }
}

void add_heading(TestChart& chart, const JobOptions& options) {
  const PrintSettings& print = options.print;
  TextRun title = chart.plain(fmt::format("Centronics {} test page", options.model().name));
  if (options.model().type.pitches.size() > 1 &&
      chart.room(title.pitch * 2, chart.width()) >= std::ssize(title.codes))
    title.pitch = title.pitch * 2;
  chart.add(title);
  std::string settings = print.roll
                             ? "Roll paper"
                             : fmt::format("{} {:.4g} x {:.4g} in", print.cut_sheets ? "Sheets" : "Forms",
                                           options.form().width, options.form().length);
  settings += fmt::format(", LeftMargin={:.3g}in", options.left_margin);
  const Language language = options.model().language;
  const bool has_switch = language == Language::ansi || language == Language::model_703;
  if (has_switch) settings += fmt::format(", AutoLineFeed={}", print.auto_line_feed ? "True" : "False");
  if (options.model().has_703_mode) settings += print.ansi_mode ? ", CommandSet=ANSI" : ", CommandSet=703";
  chart.add(chart.plain(settings));

  if (language == Language::sprinter) {
    chart.section("RULERS", "Numbers are an inch apart. All four stars should show.");
  } else {
    chart.section(
        "RULERS",
        "Numbers are inches from the paper's left and top edges, and stars mark the margins. Off "
        "sideways: set LeftMargin. Over a fold, or short of it: check PageSize and the top of form.");
  }
  chart.section("LINES", has_switch ? "These lines should be single spaced and start level. Double spaced or "
                                      "on top of each other: change AutoLineFeed."
                                    : "These lines should be evenly spaced and start level.");
}

void add_characters(TestChart& chart, const PrintSettings& print) {
  chart.section(
      "CHARACTERS",
      fmt::format("Signs, 0 to 9{}. Others: check the rate, data bits and parity. Pale: change the {}.",
                  print.lower_case ? ", A to Z and a to z" : " and A to Z",
                  print.model->language == Language::sprinter ? "paper" : "ribbon"));
  add_codes(chart, codes_from('!', print.lower_case ? '~' : '_'));
  if (!print.model->type.latin_1) return;
  chart.section("LATIN-1", "Signs, then accented capitals and small letters.");
  // All but the no-break space and the soft hyphen.
  add_codes(chart, codes_from(0xA1, 0xAC) + codes_from(0xAE, 0xFF));
}

void add_pitches(TestChart& chart, const PrintSettings& print) {
  const std::vector<Ticks> pitches = pitches_for(print, Face::standard);
  if (pitches.size() < 2) return;
  chart.section("PITCHES", print.model->language == Language::model_703
                               ? "An inch should hold as many letters as stated. If not, set FittedPitch."
                               : "Each line is wider type than the last, and all end about level.");
  for (const Ticks pitch : std::views::reverse(pitches)) {
    TextRun run = chart.plain(fmt::format("{:.4g} cpi ", std::round(100 / pitch.inches()) / 100) +
                              codes_from('A', 'Z') + codes_from('a', 'z') + codes_from('0', '9') +
                              codes_from('A', 'Z'));
    run.pitch = pitch;
    run.codes.resize(
        std::min<std::size_t>(run.codes.size(), chart.room(pitch, Ticks::from_inches(sample_width))));
    chart.add(run);
  }
}

void add_national_sets(TestChart& chart) {
  // Only cells that the manuals leave in no doubt.
  constexpr std::array<std::pair<Country, const char*>, 7> samples{{
      {Country::britain, "Britain  #       pound sign"},
      {Country::france, "France   @{}|\\   a grave, e acute, e and u grave, c cedilla"},
      {Country::germany, "Germany  [\\]{|}~ A O U a o u with two dots, sharp s"},
      {Country::italy, "Italy    {}~|`   a e i o u with grave accents"},
      {Country::sweden, "Sweden   ][\\}{|  A with a ring, A O with two dots; then small"},
      {Country::denmark, "Denmark  [\\]{|}  AE, O with a stroke, A with a ring; then small"},
      {Country::spain, "Spain    [\\]     ! upside down, N with a tilde, ? upside down"},
  }};
  chart.section("NATIONAL SETS", "Letters as described, and no brackets.");
  for (const auto& [country, text] : samples) {
    TextRun run = chart.plain(text);
    run.country = country;
    chart.add(run);
  }
}

void add_styles(TestChart& chart, const JobOptions& options) {
  const PrintSettings& print = options.print;
  const Type& type = options.model().type;
  if (!type.underline && !print.can_overprint()) return;
  chart.section("STYLES", options.model().has_703_mode
                              ? "If Multipass is wide, or no finer than this, change CommandSet."
                              : "Each should look as it says.");
  if (print.can_overprint()) chart.add(chart.plain("Bold, struck twice on one line"), 2);
  if (type.underline) {
    TextRun run = chart.plain("Underlined");
    run.underlined = true;
    chart.add(run);
  }
  const auto add_face = [&](Face face, const char* name) {
    TextRun run = chart.plain(name);
    run.face = face;
    chart.add(run);
  };
  const bool is_confirmed = options.model().language == Language::ansi;
  if (type.multipass == Multipass::fixed && (is_confirmed || options.text.face == Face::multipass))
    add_face(Face::multipass, "Multipass");
  if (is_proportional(options.text.face)) add_face(options.text.face, "Proportional: narrow iii, wide mmm");
  if (options.text.face == Face::downloaded) add_face(Face::downloaded, "The font of DownloadFont");
}

/// Eight steps, halftoned as the job's pictures would be.
Bitmap grey_wedge(const JobOptions& options, double left, double width, double height) {
  constexpr int steps = 8;
  constexpr double pixels_per_inch = 144;
  std::vector<std::uint8_t> row(static_cast<std::size_t>(width * pixels_per_inch));
  for (std::size_t x = 0; x < row.size(); ++x)
    row[x] = static_cast<std::uint8_t>(255 * (x * steps / row.size() + 1) / steps);
  Greymap shades({pixels_per_inch, pixels_per_inch, left, 0});
  for (int y = 0; y < static_cast<int>(height * pixels_per_inch); ++y) shades.add_row(row, false);
  const DotGrid grid = options.print.grid();
  Page page;
  add_graphics(
      shades,
      {.grid = {grid.across, grid.down, options.print.columns(), static_cast<int>(height * grid.down)}},
      options, page);
  return std::move(page.dots);
}

}  // namespace

bool is_parallel(std::string_view device) {
  if (device.starts_with("centronics:")) device.remove_prefix(device.find(':') + 1);
  constexpr std::array starts{"/dev/parport", "/dev/lp", "/dev/usb/lp", "usb:"};
  return std::ranges::any_of(starts, [&](const char* start) { return device.starts_with(start); });
}

void write_test_page(const JobOptions& options, ByteSink& sink, Reporter& reporter, std::string_view device) {
  JobOptions once = options;
  once.selection = {};
  once.print.flush_right = false;
  TestChart chart(once);
  add_heading(chart, once);
  add_characters(chart, once.print);
  add_pitches(chart, once.print);
  if (once.model().type.national_sets) add_national_sets(chart);
  add_styles(chart, once);

  const bool sprinter = once.model().language == Language::sprinter;
  const bool has_wedge = sprinter ? is_parallel(device) : once.model().has_graphics();
  const auto wedge = [&] {
    return grey_wedge(once, chart.left().inches(), std::min(chart.width().inches(), sample_width),
                      wedge_height);
  };
  if (has_wedge) {
    chart.section("GREYS",
                  sprinter ? "Eight steps from pale to dark follow. Letters in their place: bytes came late."
                           : "Eight steps from pale to black. Streaks in the black: a dead pin.");
    if (!sprinter) chart.add(wedge(), 2);
  } else if (sprinter) {
    chart.section("GREYS", "Left out: pictures need the parallel port.");
  }
  std::vector<Page> pages = chart.pages();
  // Only a pause ends a Sprinter's graphics, and not every link can make one, so no text may follow them.
  if (sprinter && has_wedge) pages.push_back({.length = feed_length(once.form()), .dots = wedge()});

  Job job(once, sink, reporter);
  job.run([&] {
    for (const Page& page : pages) job.add(page);
  });
}

}  // namespace centronics
