#pragma once

#include <pappl/pappl.h>

#include <string>

#include "encoder/model.h"
#include "filters/options/values.h"

namespace centronics::app {

/// Adds a model's options to a driver as IPP attributes, such as centronics-pdf-text for PdfText.
void add_attributes(const Model& model, pappl_pr_driver_data_t& data, ipp_t* attributes);

/// The labels of every model's attributes and values, as a strings file.
const std::string& attribute_labels();

/// A job's attributes over its printer's defaults, as the options that the filters take.
OptionValues options_of(pappl_job_t* job);

}  // namespace centronics::app
