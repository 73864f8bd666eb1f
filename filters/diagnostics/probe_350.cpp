#include "filters/diagnostics/probe_350.h"

#include "controller/cram.h"
#include "encoder/model_350/frame.h"

namespace centronics {
namespace {

/// Prints columns in APA mode, with no paper motion.
void print_columns(ProbePaper& paper, const std::vector<std::uint8_t>& columns, bool cut_sheet) {
  const auto margin = static_cast<std::size_t>(paper.margin() * paper.settings().model->grid.across / 10);
  std::vector<std::uint8_t> image(cram::data + margin);
  image.insert(image.end(), columns.begin(), columns.end());
  image[cram::command] = cram::print;
  image[cram::density] = cram::graphics | cram::one_way;
  image[cram::options] = cut_sheet ? cram::cut_sheet : 0;
  image[cram::graphics_mode] = cram::mode_apa;
  std::string frame;
  append_frame(frame, image);
  paper.raw(frame, 0);
  paper.line("");
}

void columns_an_inch(ProbePaper& paper) {
  paper.ask("A17. How many columns has an inch? Measure from bar to bar.", 1);
  std::vector<std::uint8_t> bars(201);
  bars.front() = bars.back() = 0xFF;
  print_columns(paper, bars, paper.settings().cut_sheets);
  paper.say("2.0 in (51 mm): answer 100. 1.8 in (46 mm): answer 110. 3.0 in (77 mm): answer 66.");
}

void high_density(ProbePaper& paper, bool tried) {
  paper.ask("A19. Does high density print from two generators?", 1);
  if (!tried) {
    paper.say("Not tested. If the third and fourth hold RAM, probe again with Typeface=Multipass.");
    return;
  }
  paper.line_with(paper.settings(), "Near letter quality: Hamburg, 1980", Face::multipass);
  paper.say("YES: that line is whole, and finer than this one. NO: it is scrambled, doubled or missing.");
}

/// Specification, 5.2.13. The length of the line is not tried, as one too long might run the head into its
/// stop.
void cut_sheet_margin(ProbePaper& paper) {
  paper.ask("CUT SHEETS. How far does cut sheet mode move the left margin?", 2);
  if (paper.settings().cut_sheets) {
    paper.say("Not tested: probe again on fanfold paper.");
    return;
  }
  paper.line("0----+----1----+----2----+----3");
  // The paper does not move in this mode, whose steps would differ.
  print_columns(paper, {0, 0, 0, 0xFF}, true);
  paper.say(
      "Read the inches above the bar. Under the 0: no shift. Up to 1.2: a 12 in line fits. More: it may "
      "not.");
}

}  // namespace

void probe_font_address(ProbePaper& paper) {
  PrintSettings as_pins = paper.settings();
  as_pins.character_generator = false;
  PrintSettings from_zero = paper.settings();
  from_zero.font_address = FontAddress::zero;
  paper.line_with(as_pins, "A18. Does a font load start at address 0?");
  paper.line_with(from_zero, "ABCD abcd");
  paper.line_with(as_pins, "YES: that says ABCD abcd. NO: it says EFGH efgh.");
  paper.line_with(as_pins, "After a no, probe again with FontAddress=32.");
  paper.line("");
}

void probe_350(ProbePaper& paper, bool with_high_density) {
  columns_an_inch(paper);
  if (paper.settings().character_generator) high_density(paper, with_high_density);
  cut_sheet_margin(paper);
}

}  // namespace centronics
