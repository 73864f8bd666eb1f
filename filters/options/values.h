#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace centronics {

/// Of its ASCII letters.
std::string lower_case(std::string_view text);

/// Compares as CUPS does, without regard to case.
bool same_word(std::string_view a, std::string_view b);

/// A plain decimal number, whatever the locale.
std::optional<double> read_number(std::string_view text);

/// A number and one of CUPS's units (pt, in, mm, cm, m, ft; points if there is none), in inches.
std::optional<double> read_length(std::string_view text);

/// The items of a list with commas between them.
std::vector<std::string> split_list(const std::string& text);

/// Options as they were written: names and values, not yet checked.
class OptionValues {
 public:
  /// Adds options in the syntax of `lp -o`, over any of the same name.
  void parse(const std::string& text);
  void set(std::string_view name, std::string_view value);
  [[nodiscard]] std::optional<std::string> find(std::string_view name) const;
  /// As they were written.
  [[nodiscard]] std::vector<std::string> names() const;

  /// In the syntax that parse() reads.
  [[nodiscard]] std::string text() const;

 private:
  struct Written {
    std::string name;
    std::string value;
  };

  /// By lower-case name.
  std::map<std::string, Written> values_;
};

}  // namespace centronics
