#pragma once

#include <set>
#include <string>
#include <utility>

#include "encoder/model.h"
#include "filters/options/values.h"

namespace centronics {

/// What a queue's PPD says. This is the only place that reads one, since CUPS 3 has none.
struct Queue {
  const Model* model = &default_model();
  OptionValues defaults;
  /// Each option's keyword with each of its choices; Custom is one if the option takes other values.
  std::set<std::pair<std::string, std::string>> choices;

  [[nodiscard]] bool can_keep(const std::string& keyword, const std::string& choice) const {
    return choices.contains({keyword, choice});
  }
};

/// Throws JobError.
Queue read_queue_ppd(const std::string& path);

}  // namespace centronics
