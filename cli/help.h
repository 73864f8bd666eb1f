#pragma once

#include <string>

namespace centronics::cli {

/// Such as "350, 351".
std::string model_list();

/// Lists the -o options of a model, or of the default one if there is no such id.
std::string option_help(const std::string& model_id);

}  // namespace centronics::cli
