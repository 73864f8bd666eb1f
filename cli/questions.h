#pragma once

#include <functional>
#include <string>
#include <vector>

namespace centronics::cli {

struct Offer {
  std::string answer;
  std::string label;
};

struct Question {
  /// Such as "model".
  std::string subject;
  /// The flag that answers it.
  std::string flag;
  std::vector<Offer> offers;
  /// Empty if there is no default.
  std::string usual;
  /// Throws an error that says what is wrong with an answer, which need not be one of the offers.
  std::function<void(const std::string&)> check;
};

/// Asks on the terminal. Without one it takes the defaults, and says so. Throws JobError.
class Questions {
 public:
  explicit Questions(bool take_defaults);

  [[nodiscard]] bool interactive() const { return interactive_; }
  /// `given` is the flag's value, or empty.
  [[nodiscard]] std::string answer(const Question& question, const std::string& given) const;
  /// Always false without a terminal.
  [[nodiscard]] bool confirm(const std::string& question, bool usual) const;

 private:
  bool interactive_;
};

}  // namespace centronics::cli
