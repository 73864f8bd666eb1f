#pragma once

#include <optional>
#include <string>
#include <vector>

#include "encoder/model.h"

namespace centronics {

struct Choice {
  std::string keyword;
  std::string label;
  /// Settings for the program that renders the raster.
  std::string postscript;
};

/// The lengths, in inches, that an option takes besides its choices.
struct LengthRange {
  double least = 0;
  double most = 0;
};

/// An option as a print dialog shows it.
struct OptionSpec {
  std::string keyword;
  std::string label;
  /// A PPD group's keyword and label, parted by a slash.
  std::string group;
  std::string initial;
  std::vector<Choice> choices;
  std::optional<LengthRange> custom;
};

constexpr const char* graphics_group = "Graphics/Documents and Pictures";
/// Print dialogs show this group with the printer's settings, not with each job's.
constexpr const char* printer_group = "InstallableOptions/How the Printer Is Set";

inline OptionSpec on_or_off(const char* keyword, const char* label, const char* group, bool initial) {
  return {keyword, label, group, initial ? "True" : "False", {{"False", "Off"}, {"True", "On"}}};
}

/// Every option that a model has, but for the page size. The PPDs and the option checks both follow from
/// this.
std::vector<OptionSpec> options_for(const Model& model);

/// The resolution at which pages are rendered for halftoning, unless the user chooses another.
constexpr int fine_resolution = 288;

}  // namespace centronics
