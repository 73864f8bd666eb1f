#include "emulator/open_points.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace centronics::emulator {
namespace {

constexpr auto points = std::to_array<OpenPoint>({
    {"A1", "bit 0 of a column of graphics is the top pin", "it is the bottom pin"},
    {"A2", "the head skips the blanks at the start of a line", "it crosses them at printing speed"},
    {"A3", "leaving graphics half-way down a line leaves the paper there", "the paper goes to the next line"},
    {"A4", "CR with nothing to print returns to the first column", "the column stays"},
    {"A5", "proportional widths count 1/165 in", "they count 1/330 in"},
    {"A6", "fine spacing acts inside graphics", "it is ignored there"},
    {"A7", "a 353 in 703 mode obeys ANSI sequences", "it prints their letters"},
    {"A8", "channel 1 of the format unit is the top of form", "channel 2 is"},
    {"A9", "a loaded column's upper four pins come first", "the lower four do"},
    {"A10", "the Sprinter has 72 dots an inch each way", "it has 80"},
    {"A11", "the doubtful national characters were read rightly", "they are the USA's"},
    {"A12", "the 352 takes what the 351 and 353 share", "it comes set to the 703's codes, as a 353 does"},
    {"A13", "two feeds in graphics count as one line of the form", "each counts as a line"},
    {"A14", "the 872nd column of graphics forces a CR", "the 873rd does"},
    {"A15", "a 703 does not feed on a CR with nothing to print", "its automatic LF follows every CR"},
    {"A16", "a subscript is half a line down", "it is about a third of a line down"},
    {"A17", "a 350 has 100 columns an inch", "it has 66, as a 353 does"},
    {"A18", "a 350 loads a font from C-RAM address 0", "it loads from address 32"},
    {"A19", "a high-density character takes 15 bytes of its generator", "it takes 16"},
    {"A20", "| is a whole bar, and spaces are underlined", "the bar is broken, and spaces stay blank"},
    {"A21", "a 353 prints multipass type at any pitch", "it prints it at 10 cpi"},
    {"A22", "a 703 waits for CR after 66 elongated characters", "it prints them at once"},
    {"A23", "subscripts and superscripts act inside graphics", "they are ignored there"},
    {"A24", "the Sprinter's paper stops with the last row of a picture", "it runs on for three rows"},
    {"A25", "the head prints 16.5 cpi at 11.45 in/s", "it prints it at 8.5 in/s"},
    {"A26", "a cut sheet is loaded by the form length that is set", "it is loaded by its own edge"},
});

Setup switched(Setup setup, std::string_view point) {
  if (setup.other_readings.erase(std::string(point)) == 0) setup.other_readings.emplace(point);
  return setup;
}

}  // namespace

std::span<const OpenPoint> open_points() { return points; }

bool looks_the_same(const Paper& one, const Paper& other) {
  return one.dots == other.dots && one.glyphs == other.glyphs && one.fed == other.fed &&
         std::ranges::equal(one.broken_rules, other.broken_rules, {}, &BrokenRule::rule, &BrokenRule::rule);
}

Reliance find_reliance(const Setup& setup, std::string_view bytes) {
  // In seconds. Less is rounding.
  constexpr double least_change = 1e-6;
  const Paper paper = print(setup, bytes);
  Setup contrary = setup;
  for (const std::string& name : paper.inferences) contrary = switched(contrary, name);
  std::set<std::string> met = print(contrary, bytes).inferences;
  met.insert(paper.inferences.begin(), paper.inferences.end());
  Reliance reliance;
  // Two points may matter only together, so those that made no difference stay switched.
  Setup harmless = setup;
  double seconds = paper.seconds;
  for (const OpenPoint& point : points) {
    if (!met.contains(std::string(point.name))) continue;
    const Paper other = print(switched(harmless, point.name), bytes);
    if (!looks_the_same(paper, other)) {
      reliance.paper.push_back(point);
      continue;
    }
    if (std::abs(other.seconds - seconds) > least_change) reliance.time.push_back(point);
    harmless = switched(harmless, point.name);
    seconds = other.seconds;
  }
  return reliance;
}

}  // namespace centronics::emulator
