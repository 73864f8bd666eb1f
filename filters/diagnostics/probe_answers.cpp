#include "filters/diagnostics/probe_answers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "filters/diagnostics/probe_sprinter.h"
#include "filters/options/values.h"
#include "system/report.h"

namespace centronics {
namespace {

constexpr double millimetres_an_inch = 25.4;

bool is_yes(const std::string& answer) { return same_word(answer, "yes") || same_word(answer, "y"); }

[[noreturn]] void refuse(const std::string& name, const std::string& answer, const char* remedy) {
  throw JobError(fmt::format("The answer to {} cannot be \"{:.60}\". Give {}.", name, answer, remedy));
}

ProbeQuestion yes_or_no(const std::string& name, const char* subject, const Finding& yes, const Finding& no) {
  return {name, subject, {"yes", "no"}, [=](const std::string& answer) {
            if (is_yes(answer)) return yes;
            if (same_word(answer, "no") || same_word(answer, "n")) return no;
            refuse(name, answer, "yes or no");
          }};
}

Finding set(const char* option) { return {{option}}; }
Finding advise(const char* advice) { return {{}, advice}; }

void add_ansi_questions(const Model& model, std::vector<ProbeQuestion>& all) {
  all.push_back(yes_or_no("A1", "the steps go down to the right", set("GraphicsBitZero=Top"),
                          set("GraphicsBitZero=Bottom")));
  all.push_back(yes_or_no("A2", "the head skips blank columns", set("HeadSkipsBlanks=True"),
                          set("HeadSkipsBlanks=False")));
  all.push_back(yes_or_no("A3", "the paper stays put as graphics end", {}, {}));
  all.push_back(yes_or_no("A4", "an empty CR returns the column", {}, {}));
  if (model.type.proportional)
    all.push_back(yes_or_no("A5", "the proportional line ends level",
                            advise("Typeface=Proportional will work."), set("Typeface=Standard")));
  if (model.has_half_columns)
    all.push_back(yes_or_no("A6", "fine spacing acts inside graphics",
                            advise("HalfColumns=True will work, for finer and slower pictures."),
                            set("HalfColumns=False")));
  if (model.has_703_mode) {
    all.push_back(yes_or_no("A7", "the 703 mode obeys ANSI sequences", {},
                            {{"CommandSet=ANSI", "VerticalFormatUnit=False"},
                             "Set the printer's function 12 to 1, save that, and probe again."}));
  }
}

void add_later_ansi_questions(const Model& model, std::vector<ProbeQuestion>& all) {
  if (model.has_loadable_font)
    all.push_back(yes_or_no("A9", "the loaded character is a T", set("FontPinsFirst=Upper"),
                            set("FontPinsFirst=Lower")));
  all.push_back(yes_or_no("A11", "the national characters are as described", set("DoubtfulCharacters=True"),
                          set("DoubtfulCharacters=False")));
  if (model.is_inferred)
    all.push_back(
        yes_or_no("A12", "the shared commands work", {},
                  advise("It may be set to the 703's codes. Set it to ANSI, or probe it as a 353.")));
  all.push_back(yes_or_no(
      "A16", "the block is even", {},
      advise("Some lines of a PDF will be a little high or low. PdfText=Graphics avoids that, slowly.")));
  all.push_back(
      yes_or_no("A20", "the bars and their line are unbroken", set("Rules=Type"), set("Rules=Dots")));
  if (!model.type.unconfirmed_multipass_pitches.empty())
    all.push_back(yes_or_no("A21", "the multipass line ends level",
                            advise("Typeface=Multipass will work with cpi=12."), {}));
}

void add_350_questions(std::vector<ProbeQuestion>& all) {
  const std::vector<std::string> pitches{"100", "110", "66"};
  all.push_back({"A17", "the columns in an inch", pitches, [pitches](const std::string& answer) {
                   if (std::ranges::count(pitches, answer) == 0) refuse("A17", answer, "100, 110 or 66");
                   return Finding{{"ColumnsPerInch=" + answer}};
                 }});
  all.push_back(yes_or_no("A18", "the line says ABCD abcd", set("FontAddress=0"), set("FontAddress=32")));
  all.push_back(yes_or_no("A19", "high density is whole and finer", advise("Typeface=Multipass will work."),
                          set("Typeface=Standard")));
}

Finding measured_frame(const std::string& answer) {
  if (is_yes(answer)) return {{"ColumnsPerInch=72", "RowsPerInch=72"}};
  const std::size_t by = answer.find('x');
  const double width = read_number(answer.substr(0, by)).value_or(0);
  const double height = by == std::string::npos ? 0 : read_number(answer.substr(by + 1)).value_or(0);
  if (width <= 0 || height <= 0)
    refuse("A10", answer, "yes, or the width and height in millimetres, as in 96x61");
  return {{fmt::format("ColumnsPerInch={:.1f}", sprinter_probe::frame_columns * millimetres_an_inch / width),
           fmt::format("RowsPerInch={:.1f}", sprinter_probe::frame_rows * millimetres_an_inch / height)}};
}

void add_sprinter_questions(const Model& model, std::vector<ProbeQuestion>& all) {
  all.push_back(
      {"A10", "the frame is 98 by 63.5 mm, or else its size, as in 96x61", {"yes"}, measured_frame});
  all.push_back({"A24",
                 "the bars span 5 mm, or else how many",
                 {"yes"},
                 [down = model.grid.down](const std::string& answer) {
                   if (is_yes(answer)) return set("StoppingRows=0");
                   const double span = read_number(answer).value_or(0);
                   if (span <= 0)
                     refuse("A24", answer, "yes, or the millimetres from the first bar to the last");
                   const double rows = std::round(span / millimetres_an_inch * down / sprinter_probe::gaps);
                   return Finding{
                       {fmt::format("StoppingRows={:g}", std::max(0.0, rows - sprinter_probe::rows_a_gap))}};
                 }});
}

}  // namespace

std::vector<ProbeQuestion> probe_questions(const Model& model) {
  std::vector<ProbeQuestion> all;
  if (model.language == Language::ansi) add_ansi_questions(model, all);
  if (model.language == Language::model_350 || model.language == Language::model_703)
    all.push_back(
        yes_or_no("A2", "the head skips blank columns", {}, advise("Jobs will take longer than estimated.")));
  if (model.has_vertical_format_unit)
    all.push_back(yes_or_no("A8", "the format unit's gaps are 2 and 4 lines",
                            advise("VerticalFormatUnit=True will work."), set("VerticalFormatUnit=False")));
  if (model.language == Language::ansi) add_later_ansi_questions(model, all);
  if (model.language == Language::model_350) add_350_questions(all);
  if (model.language == Language::sprinter) add_sprinter_questions(model, all);
  return all;
}

}  // namespace centronics
