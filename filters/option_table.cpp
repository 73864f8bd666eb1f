#include "filters/option_table.h"

#include <fmt/core.h>

#include "filters/forms.h"
#include "filters/graphics_options.h"

namespace centronics {
namespace {

constexpr const char* paper_group = "Paper/Paper Handling";
constexpr const char* text_group = "Text/Plain Text";

void add_paper_options(const Model& model, std::vector<OptionSpec>& options) {
  if (model.cut_sheet.exists()) {
    options.push_back({"InputSlot",
                       "Paper Feed",
                       paper_group,
                       "Tractor",
                       {{"Tractor", "Fanfold"}, {"Manual", "Cut Sheets"}}});
  }
  if (model.language == Language::sprinter) {
    options.push_back(
        {"InputSlot", "Paper Feed", paper_group, "Roll", {{"Roll", "Roll"}, {"Tractor", "Fanfold"}}});
  }
  OptionSpec loaded{
      "LoadedForm", "Forms in the Printer", paper_group, "Auto", {{"Auto", "Same as the Page Size"}}};
  for (const NamedForm& named : forms_for(model))
    loaded.choices.push_back({std::string(named.keyword), std::string(named.label)});
  options.push_back(loaded);
  options.push_back({"EndOfJob",
                     "After the Job",
                     paper_group,
                     "Eject",
                     {{"Eject", "Feed to the Next Form"}, {"Stay", "Stop After the Last Line"}}});
  options.push_back({"LeftMargin",
                     "Move the Page Sideways",
                     paper_group,
                     "0in",
                     {{"-0.5in", "0.5 in Left"},
                      {"-0.25in", "0.25 in Left"},
                      {"0in", "Not at All"},
                      {"0.25in", "0.25 in Right"},
                      {"0.5in", "0.5 in Right"},
                      {"1in", "1 in Right"},
                      {"2in", "2 in Right"}},
                     LengthRange{-2, 10}});
}

void add_printer_options(const Model& model, std::vector<OptionSpec>& options) {
  if (model.language == Language::model_350) {
    options.push_back(on_or_off("CharacterGenerator", "Controller Has Character RAM", printer_group, true));
  } else if (model.language != Language::sprinter) {
    options.push_back(
        on_or_off("AutoLineFeed", "Automatic Line Feed", printer_group, model.factory_auto_line_feed));
  }
  if (model.has_703_mode) {
    options.push_back({"CommandSet",
                       "Command Set",
                       printer_group,
                       "703",
                       {{"703", "703 (From the Factory)"}, {"ANSI", "ANSI"}}});
    options.push_back(on_or_off("PageMode", "Page Mode (Parallel Only)", printer_group, false));
  }
  if (model.has_vertical_format_unit()) {
    options.push_back(on_or_off("VerticalFormatUnit", "Load the Vertical Format Unit", printer_group, false));
  }
  if (model.type.national_sets) {
    options.push_back(
        on_or_off("DoubtfulCharacters", "Use Unconfirmed Accented Letters", printer_group, false));
  }
  if (model.language == Language::model_703) {
    options.push_back({"CharacterROM",
                       "Character ROM",
                       printer_group,
                       "UpperCase",
                       {{"UpperCase", "Upper Case Only"}, {"Full", "Upper and Lower Case"}}});
    options.push_back({"FittedPitch",
                       "Built for Characters per Inch",
                       printer_group,
                       "10",
                       {{"10", "10"}, {"12", "12"}, {"15", "15"}}});
    options.push_back({"LineSwitch", "Lines per Inch Switch", printer_group, "6", {{"6", "6"}, {"8", "8"}}});
  }
  if (model.language == Language::sprinter) {
    options.push_back({"PrintSpeed",
                       "Print Speed",
                       paper_group,
                       "Auto",
                       {{"Auto", "As It Is Set"},
                        {"4", "4 Lines a Second"},
                        {"3", "3 Lines a Second (Later Units)"},
                        {"2", "2 Lines a Second (Later Units)"}}});
    options.push_back(
        {"Alignment", "Alignment", text_group, "Left", {{"Left", "Left"}, {"Right", "Flush Right"}}});
  }
}

Choice number_choice(double value) { return {fmt::format("{:.3g}", value), fmt::format("{:.3g}", value)}; }

void add_text_options(const Model& model, std::vector<OptionSpec>& options) {
  const Type& type = model.type;
  if (type.pitches.size() > 1) {
    OptionSpec cpi{"cpi", "Characters per Inch", text_group, "10", {{"Auto", "Fit the Longest Line"}}};
    for (const Ticks pitch : type.pitches) cpi.choices.push_back(number_choice(1 / pitch.inches()));
    options.push_back(cpi);
  }
  if (type.spacings.size() > 1 && model.language != Language::model_703) {
    OptionSpec lpi{"lpi", "Lines per Inch", text_group, "6"};
    for (const LineSpacing& spacing : type.spacings)
      lpi.choices.push_back(number_choice(spacing.lines_per_inch));
    options.push_back(lpi);
  }
  if (type.multipass != Multipass::none) {
    OptionSpec face{"Typeface", "Type", text_group, "Standard", {{"Standard", "Standard (Fastest)"}}};
    face.choices.push_back({"Multipass", type.multipass == Multipass::fixed
                                             ? "Multipass (Finest)"
                                             : "Proportional Multipass (Finest)"});
    if (type.free_spacing) face.choices.push_back({"Proportional", "Proportional"});
    options.push_back(face);
  }
  options.push_back({"TabWidth", "Tab Width", text_group, "8", {{"2", "2"}, {"4", "4"}, {"8", "8"}}});
  options.push_back(on_or_off("wrap", "Wrap Long Lines", text_group, true));
  options.push_back(on_or_off("prettyprint", "Heading on Each Page", text_group, false));
  options.push_back({"TextEncoding",
                     "Encoding",
                     text_group,
                     "Auto",
                     {{"Auto", "Automatic"},
                      {"CP437", "DOS, United States"},
                      {"CP850", "DOS, Western European"},
                      {"CP1250", "Windows, Central European"},
                      {"CP1251", "Windows, Cyrillic"},
                      {"CP1252", "Windows, Western European"},
                      {"MACINTOSH", "Classic Macintosh"},
                      {"UTF-8", "UTF-8"}}});
}

}  // namespace

std::vector<OptionSpec> options_for(const Model& model) {
  std::vector<OptionSpec> options;
  add_printer_options(model, options);
  add_paper_options(model, options);
  add_graphics_options(model, options);
  add_text_options(model, options);
  return options;
}

}  // namespace centronics
