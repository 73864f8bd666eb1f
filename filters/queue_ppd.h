#pragma once

#include <string>

#include "encoder/model.h"
#include "filters/option_values.h"

namespace centronics {

/// What a queue's PPD says. This is the only place that reads one, since CUPS 3 has none.
struct Queue {
  const Model* model = &default_model();
  OptionValues defaults;
};

/// Throws JobError.
Queue read_queue_ppd(const std::string& path);

}  // namespace centronics
