#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "filters/options/table.h"
#include "filters/options/values.h"

namespace centronics {

/// Looks an option up in the job, then in the queue, then in the table, and checks its value. Every failure
/// is a JobError that lists what would do. A name that is not in the table is a std::logic_error.
class OptionReader {
 public:
  OptionReader(const Model& model, const OptionValues& queue, const OptionValues& job)
      : specs_(options_for(model)), queue_(queue), job_(job) {}

  /// Whether the model has the option.
  [[nodiscard]] bool has(std::string_view name) const { return find_option(specs_, name) != nullptr; }
  /// Whether the job itself gives it.
  [[nodiscard]] bool in_job(std::string_view name) const;
  /// The queue's default, unchecked.
  [[nodiscard]] std::optional<std::string> in_queue(std::string_view name) const {
    return queue_.find(spec(name).keyword);
  }
  /// Unchecked.
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;

  /// The keyword of the choice, as the table spells it; empty if the model has no such option.
  [[nodiscard]] std::string choice(std::string_view name) const;
  /// `otherwise` if the model has no such option, or it has no value.
  [[nodiscard]] bool flag(std::string_view name, bool otherwise = false) const;
  /// A number, or a length in inches, within the table's limits. Nothing for Auto.
  [[nodiscard]] std::optional<double> number(std::string_view name) const;
  [[nodiscard]] std::optional<int> whole_number(std::string_view name) const;

  [[noreturn]] void refuse(std::string_view name, std::string_view remedy) const;

 private:
  /// The model's, or else another model's.
  [[nodiscard]] const OptionSpec& spec(std::string_view name) const;

  std::vector<OptionSpec> specs_;
  const OptionValues& queue_;
  const OptionValues& job_;
};

/// Print dialogs and PPDs put "Custom." before a value that is not among the choices.
std::string_view without_custom(std::string_view value);

}  // namespace centronics
