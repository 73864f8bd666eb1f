#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "filters/option_table.h"
#include "filters/option_values.h"

namespace centronics {

/// Looks an option up in the job, then in the queue, then in the table, and checks its value. Every failure
/// is a JobError that lists what would do.
class OptionReader {
 public:
  OptionReader(const Model& model, const OptionValues& queue, const OptionValues& job)
      : specs_(options_for(model)), queue_(queue), job_(job) {}

  [[nodiscard]] bool has(std::string_view name) const { return spec(name) != nullptr; }
  /// Unchecked.
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;
  [[nodiscard]] const OptionValues& job() const { return job_; }

  /// The keyword of the choice, as the table spells it; empty if the model has no such option.
  [[nodiscard]] std::string choice(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name, bool otherwise = false) const;
  [[nodiscard]] std::optional<double> number(std::string_view name, double least, double most) const;
  [[nodiscard]] std::optional<int> whole_number(std::string_view name, int least, int most) const;
  /// In inches. The limits are the table's unless they are given.
  [[nodiscard]] std::optional<double> length(std::string_view name,
                                             std::optional<LengthRange> range = {}) const;

  [[noreturn]] void refuse(std::string_view name, std::string_view remedy) const;

 private:
  [[nodiscard]] const OptionSpec* spec(std::string_view name) const;

  std::vector<OptionSpec> specs_;
  const OptionValues& queue_;
  const OptionValues& job_;
};

}  // namespace centronics
