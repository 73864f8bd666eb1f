#include "filters/option_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "filters/report.h"

namespace centronics {
namespace {

/// Print dialogs put this before a value that the user typed.
std::string_view without_custom(std::string_view value) {
  return same_word(value.substr(0, 7), "Custom.") ? value.substr(7) : value;
}

}  // namespace

const OptionSpec* OptionReader::spec(std::string_view name) const {
  const auto found = std::ranges::find(specs_, name, &OptionSpec::keyword);
  return found == specs_.end() ? nullptr : &*found;
}

std::optional<std::string> OptionReader::text(std::string_view name) const {
  if (auto value = job_.find(name)) return value;
  if (auto value = queue_.find(name)) return value;
  if (const OptionSpec* option = spec(name)) return option->initial;
  return std::nullopt;
}

std::string OptionReader::choice(std::string_view name) const {
  const OptionSpec* option = spec(name);
  if (option == nullptr) return {};
  const std::string value = text(name).value_or("");
  std::string choices;
  for (const Choice& choice : option->choices) {
    if (same_word(choice.keyword, value)) return choice.keyword;
    choices += (choices.empty() ? "" : ", ") + choice.keyword;
  }
  refuse(name, "one of " + choices);
}

bool OptionReader::flag(std::string_view name, bool otherwise) const {
  const auto value = text(name);
  if (!value) return otherwise;
  const auto is_value = [&](const char* word) { return same_word(word, *value); };
  if (std::ranges::any_of(std::initializer_list<const char*>{"true", "on", "yes"}, is_value)) return true;
  if (std::ranges::any_of(std::initializer_list<const char*>{"false", "off", "no"}, is_value)) return false;
  refuse(name, "True or False");
}

std::optional<double> OptionReader::number(std::string_view name, double least, double most) const {
  const auto value = text(name);
  if (!value) return std::nullopt;
  const auto number = read_number(without_custom(*value));
  if (!number || *number < least || *number > most)
    refuse(name, fmt::format("a number from {} to {}", least, most));
  return number;
}

std::optional<int> OptionReader::whole_number(std::string_view name, int least, int most) const {
  const auto value = number(name, least, most);
  if (!value) return std::nullopt;
  if (*value != static_cast<int>(*value)) refuse(name, "a whole number");
  return static_cast<int>(*value);
}

std::optional<double> OptionReader::length(std::string_view name, std::optional<LengthRange> range) const {
  const auto value = text(name);
  if (const OptionSpec* option = spec(name); option != nullptr && !range) range = option->custom;
  if (!value || !range) return std::nullopt;
  const auto inches = read_length(without_custom(*value));
  if (!inches || *inches < range->least || *inches > range->most) {
    refuse(name, fmt::format("a length from {}in to {}in, such as 0.5in, 12mm or 36 (points)", range->least,
                             range->most));
  }
  return inches;
}

void OptionReader::refuse(std::string_view name, std::string_view remedy) const {
  throw JobError(
      fmt::format("The option {} cannot be \"{:.60}\". Use {}.", name, text(name).value_or(""), remedy));
}

}  // namespace centronics
