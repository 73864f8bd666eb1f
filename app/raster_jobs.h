#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

/// PAPPL hands over PWG and Apple raster row by row as it arrives. These callbacks put it back into a file,
/// which is then printed like any other: resampled by our own code, and with its copies.
void add_raster_support(pappl_pr_driver_data_t& data);

}  // namespace centronics::app
