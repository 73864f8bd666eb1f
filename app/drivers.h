#pragma once

#include <pappl/pappl.h>

#include <span>

namespace centronics::app {

/// One for each model, named centronics-MODEL.
std::span<pappl_pr_driver_t> drivers();

/// PAPPL's callback for a printer's capabilities. `folder` is the path of the server's state folder.
bool describe_driver(pappl_system_t* system, const char* name, const char* device_uri, const char* device_id,
                     pappl_pr_driver_data_t* data, ipp_t** attributes, void* folder);

}  // namespace centronics::app
