#pragma once

#include <string>

#include "cli/connection.h"
#include "encoder/settings.h"

namespace centronics::cli {

/// Throws JobError if the model cannot be set so.
void check_switches(const Model& model, const SerialSettings& serial);

/// Lines that say how to set the printer for this connection and these options.
std::string switch_settings(const PrintSettings& print, const Connection& connection);

}  // namespace centronics::cli
