#pragma once

#include <string>

#include "encoder/model.h"

namespace centronics {

/// In bytes. With its keyword, such a value fits a PPD's line of 255.
constexpr std::size_t longest_ppd_value = 200;

/// A model's PPD, made from the model table and the option table.
std::string ppd_text(const Model& model);

}  // namespace centronics
