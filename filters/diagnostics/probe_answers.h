#pragma once

#include <functional>
#include <string>
#include <vector>

#include "encoder/model.h"

namespace centronics {

/// What follows from an answer.
struct Finding {
  /// Each is NAME=VALUE.
  std::vector<std::string> options;
  /// For the owner; often empty.
  std::string advice;
};

/// A test of the probe, as its owner is asked about it.
struct ProbeQuestion {
  /// Such as "A1".
  std::string name;
  std::string subject;
  /// The usual ones. Some tests also take a measure.
  std::vector<std::string> answers;
  /// Throws JobError, which says what would do, for anything else.
  std::function<Finding(const std::string&)> find;
};

/// In the order of their numbers.
std::vector<ProbeQuestion> probe_questions(const Model& model);

}  // namespace centronics
