#pragma once

#include <string>

#include "encoder/model.h"

namespace centronics {

/// A model's PPD, made from the model table and the option table.
std::string ppd_text(const Model& model);

}  // namespace centronics
