// Each test ends with an empty line buffer, in the primary set at 10 cpi, whichever way its answer falls.

#include "filters/diagnostics/probe_ansi.h"

#include <fmt/format.h>

#include <array>

#include "encoder/ansi/codes.h"

namespace centronics {
namespace {

const std::string four_inches(40, '=');

std::string repeat(std::string_view text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

std::string primary_set(const ProbePaper& paper) {
  return ansi::invoke_primary_set(paper.settings().model->has_703_mode);
}

/// Turns to a face, which primary_set() leaves.
std::string alternate_set(const ProbePaper& paper, Face face) {
  return ansi::designate(face, false, false) + ansi::invoke_alternate_set(paper.settings().in_703_mode());
}

/// Prints bands of columns, each of which feeds half a line.
std::string graphics(const ProbePaper& paper, const std::vector<std::string>& bands, bool both_ways = false) {
  std::string bytes = both_ways ? ansi::graphics_both_ways : ansi::graphics_one_way;
  // Five characters are 33 columns.
  for (const std::string& band : bands)
    bytes += std::string(33UL * paper.margin() / 5, ' ') + band +
             (paper.settings().auto_line_feed ? "\r" : "\r\n");
  return bytes + primary_set(paper);
}

/// A line of `per_inch` characters an inch, four inches long.
void pitch_line(ProbePaper& paper, int per_inch) {
  const std::string text =
      std::string(paper.margin() * per_inch / 10, ' ') + std::string(4UL * per_inch, '=');
  paper.raw(ansi::select_pitch(Ticks{Ticks::per_inch / per_inch}) +
                paper.bytes_of(text).substr(paper.margin()) + ansi::select_pitch(ten_cpi),
            1);
}

void ansi_in_703_mode(ProbePaper& paper) {
  paper.ask("A7. Does the 703 mode obey ANSI sequences?", 2);
  paper.line(four_inches);
  pitch_line(paper, 12);
  paper.say(
      "YES: the lines end level. NO: the second is longer, or has stray letters. Then set the printer "
      "and CommandSet to ANSI, and probe again.");
}

void shared_commands(ProbePaper& paper) {
  paper.ask("A12. Does the 352 take the commands that the 351 and 353 share?", 4);
  paper.line(four_inches);
  pitch_line(paper, 12);
  pitch_line(paper, 6);
  paper.raw(paper.bytes_of(fmt::format("{}Underlined{}", ansi::underline_on, ansi::underline_off)), 1);
  paper.say(
      "YES: three lines end level, and the word is underlined. NO: they do not, or stray letters show.");
}

void pins_and_columns(ProbePaper& paper) {
  paper.ask("A1. Is bit 0 the top pin, and are there 66 columns an inch?", 2);
  // Six steps of 44 columns are four inches.
  std::string stairs;
  for (int pin = 0; pin < ansi::graphics_pins; ++pin)
    stairs.append(44, static_cast<char>(ansi::blank_column + (1 << pin)));
  paper.raw(graphics(paper, {stairs, "_" + std::string(262, ' ') + "_"}), 1);
  paper.line(four_inches);
  paper.say(
      "YES: six steps go down to the right, and end level with the = signs. NO: they go up, or end "
      "elsewhere (say where).");
}

void leading_blanks(ProbePaper& paper) {
  paper.ask("A2. Does the head skip blank columns? Watch it print this block.", 3);
  paper.raw(graphics(paper, std::vector(6, std::string(330, ' ') + std::string(12, '5')), true), 3);
  paper.say("YES: it stays by the block, for about a second. NO: it goes back to the left between passes.");
}

void leaving_graphics(ProbePaper& paper) {
  paper.ask("A3. Does the paper stay put if graphics end half-way down a line?", 2);
  // Twice, so that the paper ends on a whole line either way.
  paper.raw(repeat(graphics(paper, {std::string(33, '_')}), 2), 1);
  paper.say("YES: one solid block, a line high. NO: two bars with a gap.");
}

void empty_return(ProbePaper& paper) {
  paper.ask("A4. Does CR return the column when it has nothing to print?", 3);
  paper.raw(std::string(paper.margin(), ' ') + "ONE\nTWO\n\r" + paper.bytes_of("THREE"), 3);
  paper.say(
      "YES: THREE starts under ONE. NO: it starts to the right of TWO. If TWO is under ONE, the "
      "printer is set to return on LF: no answer.");
}

void proportional_widths(ProbePaper& paper) {
  paper.ask("A5. Do proportional widths count 1/165 in?", 2);
  // W is 21 dots wide and i is 9, so this is 660.
  paper.raw(paper.bytes_of(alternate_set(paper, Face::proportional) + repeat("Wi", 22)) + primary_set(paper),
            1);
  paper.line(four_inches);
  paper.say("YES: the lines end level. NO: they do not (give the first one's length).");
}

void spacing_in_graphics(ProbePaper& paper) {
  paper.ask("A6. Does fine spacing act inside graphics?", 1);
  // The driver's own step of 2/330 in, often enough to see. A printer that rounds it to columns says no.
  const std::string step = ansi::sequence({ansi::fine_spaces_a_half_column}, ansi::Command::fine_space);
  const std::string bar(13, '_');
  paper.raw(graphics(paper, {bar, repeat(step, 33) + bar}), 1);
  paper.say(
      "YES: the lower bar starts where the upper one ends. NO: it is right under it, or anywhere else, "
      "or comes after specks.");
}

void loaded_character(ProbePaper& paper) {
  paper.ask("A9. Is a loaded character sent with its upper pins first?", 1);
  // A blank, then a T. No pin fires in two columns running, in whatever order the halves are read.
  // The count has two digits.
  constexpr const char* load_two_glyphs = "\x1b[02x";
  const std::string load = load_two_glyphs + std::string(14, ansi::blank_column) + "!   ! ./!   ! ";
  paper.raw(load + paper.bytes_of(alternate_set(paper, Face::downloaded) + "! ! ! ! !") + primary_set(paper),
            1);
  paper.say(
      "YES: five of the letter T. NO: crosses, with the bar half-way down, or other shapes (draw one).");
}

void half_line_down(ProbePaper& paper) {
  paper.ask("A16. Is a subscript half a line down?", 1);
  const std::string half(33, '_');
  const auto pass = [&](const std::string& band) {
    return ansi::graphics_one_way + std::string(33UL * paper.margin() / 5, ' ') + band + '\r' +
           primary_set(paper);
  };
  paper.raw(pass(half + half) + ansi::escaped(ansi::escape::half_line_down) + pass(half) +
                ansi::escaped(ansi::escape::half_line_up) +
                graphics(paper, {"", std::string(half.size(), ' ') + half}),
            1);
  paper.say("YES: one even block. NO: its left half is shorter than its right, or has a gap.");
}

void typed_rules(ProbePaper& paper) {
  paper.ask("A20. Are bars whole, and are spaces underlined?", 1);
  paper.raw(paper.bytes_of(fmt::format("{}|     |     |{}", ansi::underline_on, ansi::underline_off)), 1);
  paper.say("YES: three unbroken bars stand on one line. NO: the bars or the line have gaps.");
}

void multipass_pitch(ProbePaper& paper) {
  paper.ask("A21. Does multipass type print at 12 cpi?", 2);
  paper.line(four_inches);
  paper.raw(alternate_set(paper, Face::multipass), 0);
  pitch_line(paper, 12);
  paper.raw(primary_set(paper), 0);
  paper.say("YES: the lines end level. NO: the second is longer.");
}

void doubtful_characters(ProbePaper& paper) {
  constexpr std::array<std::pair<Country, const char*>, 5> samples{{
      {Country::france, "France   ~       two dots"},
      {Country::sweden, "Sweden   ^ `     U with two dots, grave accent"},
      {Country::denmark, "Denmark  ^       U with two dots"},
      {Country::italy, "Italy    \\ ]     e acute, upright bar"},
      {Country::spain, "Spain    ^_{}~ | a e i o u acute, n with a tilde"},
  }};
  paper.ask("A11. Are these national characters as described?", samples.size());
  for (const auto& [country, text] : samples)
    paper.raw(ansi::select_country(country) + paper.bytes_of(text) + ansi::select_country(Country::usa), 1);
  paper.say("YES: all are. NO: some differ (say which, and what shows).");
}

}  // namespace

void probe_ansi(ProbePaper& paper) {
  const Model& model = *paper.settings().model;
  if (paper.settings().in_703_mode()) ansi_in_703_mode(paper);
  if (model.is_inferred) shared_commands(paper);
  pins_and_columns(paper);
  leading_blanks(paper);
  empty_return(paper);
  if (model.type.proportional) proportional_widths(paper);
  if (model.has_half_columns) spacing_in_graphics(paper);
  doubtful_characters(paper);
  if (model.has_loadable_font) loaded_character(paper);
  if (paper.settings().can_overprint()) half_line_down(paper);
  typed_rules(paper);
  if (!model.type.unconfirmed_multipass_pitches.empty()) multipass_pitch(paper);
  // Last, since a no moves everything after it.
  leaving_graphics(paper);
}

}  // namespace centronics
