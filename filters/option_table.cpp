#include "filters/option_table.h"

#include <fmt/core.h>

#include <cmath>

#include "filters/forms.h"

namespace centronics {
namespace {

constexpr const char* paper_group = "Paper/Paper Handling";
constexpr const char* graphics_group = "Graphics/Graphics";
// Print dialogs show this group with the printer's settings, not with each job's.
constexpr const char* printer_group = "InstallableOptions/How the Printer Is Set";

OptionSpec on_or_off(const char* keyword, const char* label, const char* group, bool initial) {
  return {keyword, label, group, initial ? "True" : "False", {{"False", "Off"}, {"True", "On"}}};
}

Choice resolution(long across, long down, const char* label) {
  return {across == down ? fmt::format("{}dpi", across) : fmt::format("{}x{}dpi", across, down), label,
          fmt::format(
              "<</HWResolution[{} {}]/cupsBitsPerColor 8/cupsColorOrder 0/cupsColorSpace 18>>setpagedevice",
              across, down)};
}

void add_paper_options(const Model& model, std::vector<OptionSpec>& options) {
  if (model.cut_sheet.exists()) {
    options.push_back({"InputSlot",
                       "Paper Feed",
                       paper_group,
                       "Tractor",
                       {{"Tractor", "Fanfold"}, {"Manual", "Cut Sheets"}}});
  }
  OptionSpec loaded{
      "LoadedForm", "Forms in the Printer", paper_group, "Auto", {{"Auto", "Same as the Page Size"}}};
  for (const NamedForm& named : named_forms()) {
    if (takes(model.fanfold, named.form))
      loaded.choices.push_back({std::string(named.keyword), std::string(named.label)});
  }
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

void add_graphics_options(const Model& model, std::vector<OptionSpec>& options) {
  const Choice fine = resolution(fine_resolution, fine_resolution, "Fine (Clearer Small Text)");
  const Choice native =
      resolution(std::lround(model.grid.across), std::lround(model.grid.down), "Dot for Dot");
  options.push_back({"Resolution", "Rendering", graphics_group, fine.keyword, {fine, native}});
  options.push_back(
      {"PrintDirection",
       "Head Direction",
       graphics_group,
       "Auto",
       {{"Auto", "Automatic"}, {"OneWay", "One Way (Straighter)"}, {"BothWays", "Both Ways (Faster)"}}});
}

}  // namespace

std::vector<OptionSpec> options_for(const Model& model) {
  std::vector<OptionSpec> options;
  options.push_back(
      on_or_off("AutoLineFeed", "Automatic Line Feed", printer_group, model.factory_auto_line_feed));
  add_paper_options(model, options);
  add_graphics_options(model, options);
  return options;
}

}  // namespace centronics
