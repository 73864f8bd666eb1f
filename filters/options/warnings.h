#pragma once

#include <string>
#include <vector>

#include "filters/options/table.h"
#include "filters/options/values.h"

namespace centronics {

/// A warning for each option that is unknown, or has no effect on the model or on any of these inputs. This
/// is for options that a person typed: CUPS and print dialogs add many of their own.
std::vector<std::string> idle_option_warnings(const Model& model, const OptionValues& typed, Inputs inputs);

/// A warning for each margin that CUPS seems to have cut down to an integer, as it does with page-left=1in.
std::vector<std::string> cut_length_warnings(const OptionValues& sent);

}  // namespace centronics
