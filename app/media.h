#pragma once

#include <pappl/pappl.h>

#include <string>

#include "encoder/model.h"

namespace centronics::app {

/// Gives a driver the model's forms, with the first of them loaded.
void add_media(const Model& model, pappl_pr_driver_data_t& data);

/// A size as the PageSize option names it.
std::string form_keyword(const Model& model, const pappl_media_col_t& media);

}  // namespace centronics::app
