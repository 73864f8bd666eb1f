#include "filters/diagnostics/probe.h"

#include <fmt/format.h>

#include "encoder/ansi/codes.h"
#include "encoder/vertical_format.h"
#include "filters/diagnostics/probe_350.h"
#include "filters/diagnostics/probe_ansi.h"
#include "filters/diagnostics/probe_paper.h"
#include "filters/diagnostics/probe_sprinter.h"

namespace centronics {
namespace {

void leading_spaces(ProbePaper& paper) {
  constexpr int lines = 4;
  paper.ask("A2. Does the head skip blank columns? Watch it print this block.", lines);
  for (int line = 0; line < lines; ++line) paper.line(std::string(50, ' ') + "HHH");
  paper.say("YES: it stays by the block, for about a second. NO: it goes back to the left between lines.");
}

/// Both channels are loaded, since a skip to an empty one is a fault (353 specification, 3.4.2.5), and the
/// form is short, so that no answer feeds far.
void format_unit(ProbePaper& paper) {
  paper.eject();
  paper.say("A8. Is channel 1 of the format unit the top of form, and 2 the vertical tab?");
  paper.say(
      "YES: 2 blank lines after START, and 4 after TAB. NO: any other counts (give them). After a no, "
      "set the top of form and switch the printer off and on.");
  // Eight lines, with the top of form on the first and a vertical tab on the fourth.
  constexpr std::size_t short_lines = 8;
  constexpr std::size_t lines_to_tab = 3;
  std::string short_form(short_lines * vertical_format::bytes_a_line, vertical_format::no_channel);
  short_form[0] |= vertical_format::top_channel;
  short_form[lines_to_tab * vertical_format::bytes_a_line] |= vertical_format::tab_channel;
  // The real form is loaded twice: at once, so that no feed meets the short form's end, and again at its top.
  const std::string real_form = vertical_format::load(paper.form_lines());
  paper.raw(code::start_of_load + short_form + code::end_of_load + paper.bytes_of("START") +
                code::vertical_tab + paper.bytes_of("TAB") + code::form_feed + paper.bytes_of("FORM") +
                real_form,
            short_lines + 1);
  paper.count_to_top();
  paper.raw(real_form, 0);
  if (paper.settings().model->language == Language::ansi)
    paper.raw(ansi::sequence({paper.form_lines()}, ansi::Command::form_length), 0);
}

}  // namespace

void write_probe(const JobOptions& options, ByteSink& sink, Reporter& reporter, std::string_view device) {
  const Model& model = options.model();
  const PrintSettings& print = options.print;
  ProbePaper paper(options, sink, reporter);
  // The rest may be unreadable, so this comes first.
  if (model.language == Language::model_350 && print.character_generator) probe_font_address(paper);
  paper.say(fmt::format("CENTRONICS {} PROBE", model.name));
  paper.say("Ring YES or NO for each test, and give the answers to: centronics probe --ask");
  switch (model.language) {
    case Language::ansi: probe_ansi(paper); break;
    case Language::sprinter: probe_sprinter(paper, device); break;
    case Language::model_703: leading_spaces(paper); break;
    case Language::model_350:
      leading_spaces(paper);
      probe_350(paper, options.text.face == Face::multipass);
      break;
  }
  // A 703 without the unit would print a load as a line of letters, which may run off narrow paper.
  if (model.has_703_mode ? !print.ansi_mode && !print.cut_sheets : print.vertical_format) {
    format_unit(paper);
  } else if (model.language == Language::model_703) {
    paper.ask(
        "A8. Not tested. If a vertical format unit is fitted, probe again with VerticalFormatUnit=True.", 0);
  }
  paper.finish();
}

}  // namespace centronics
