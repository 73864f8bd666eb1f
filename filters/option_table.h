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

/// Every option that a model has, but for the page size. The PPDs and the option checks both follow from
/// this.
std::vector<OptionSpec> options_for(const Model& model);

/// The resolution at which pages are rendered for halftoning, unless the user chooses another.
constexpr int fine_resolution = 288;

}  // namespace centronics
