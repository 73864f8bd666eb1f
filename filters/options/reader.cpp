#include "filters/options/reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "system/report.h"

namespace centronics {
namespace {

using Kind = OtherValues::Kind;

/// A print dialog sends the PPD's margins even if they are untouched, so then the alias counts.
std::optional<std::string> find(const OptionValues& values, const OptionSpec& spec) {
  auto by_keyword = values.find(spec.keyword);
  auto by_alias = spec.alias.empty() ? std::nullopt : values.find(spec.alias);
  const bool untouched = by_keyword == spec.initial && spec.others && spec.others->kind == Kind::length;
  return by_alias && (!by_keyword || untouched) ? by_alias : by_keyword;
}

}  // namespace

std::string_view without_custom(std::string_view value) {
  constexpr std::string_view prefix = "Custom.";
  return same_word(value.substr(0, prefix.size()), prefix) ? value.substr(prefix.size()) : value;
}

const OptionSpec& OptionReader::spec(std::string_view name) const {
  const OptionSpec* option = find_option(specs_, name);
  if (option == nullptr) option = find_option(all_options(), name);
  if (option == nullptr) throw std::logic_error(fmt::format("The option {} is not in the table.", name));
  return *option;
}

bool OptionReader::in_job(std::string_view name) const { return find(job_, spec(name)).has_value(); }

std::optional<std::string> OptionReader::text(std::string_view name) const {
  const OptionSpec& option = spec(name);
  auto value = find(job_, option);
  if (!value) value = in_queue(name);
  if (!value) return has(name) && !option.initial.empty() ? std::optional(option.initial) : std::nullopt;
  // In a size, the prefix also says that bare numbers are points.
  if (option.others && option.others->kind != Kind::paper_size && option.is_in_ppd())
    return std::string(without_custom(*value));
  return value;
}

std::string OptionReader::choice(std::string_view name) const {
  const OptionSpec& option = spec(name);
  const auto value = text(name);
  if (!has(name) || !value) return {};
  if (const Choice* chosen = option.find_choice(*value)) return chosen->keyword;
  std::string choices;
  for (const Choice& choice : option.choices) {
    const bool ends_list = &choice == &option.choices.back() && option.choices.size() > 2;
    choices += choices.empty() ? "" : ends_list ? " or " : ", ";
    choices += choice.keyword;
  }
  refuse(name, "one of " + choices);
}

bool OptionReader::flag(std::string_view name, bool otherwise) const {
  const auto value = text(name);
  if (!value || !has(name)) return otherwise;
  const auto is_value = [&](const char* word) { return same_word(word, *value); };
  if (std::ranges::any_of(std::initializer_list<const char*>{"true", "on", "yes"}, is_value)) return true;
  if (std::ranges::any_of(std::initializer_list<const char*>{"false", "off", "no"}, is_value)) return false;
  refuse(name, "True or False");
}

std::optional<double> OptionReader::number(std::string_view name) const {
  const OptionSpec& option = spec(name);
  const auto value = text(name);
  if (!value || !option.others) return std::nullopt;
  // Where clients send an integer, Auto arrives as 0.
  const bool zeroed = option.storage == Storage::ppd_or_scheduler && *value == "0";
  if (option.find_choice("Auto") != nullptr && (zeroed || same_word(*value, "Auto"))) return std::nullopt;

  const OtherValues& range = *option.others;
  const auto number = range.kind == Kind::length ? read_length(*value) : read_number(*value);
  if (!number || *number < range.least || *number > range.most) {
    refuse(name, range.kind == Kind::length
                     ? fmt::format("a length from {}in to {}in, such as 0.5in, 12mm or 36 (points)",
                                   range.least, range.most)
                     : fmt::format("a number from {} to {}", range.least, range.most));
  }
  if (range.kind == Kind::whole_number && *number != std::floor(*number)) refuse(name, "a whole number");
  return number;
}

std::optional<int> OptionReader::whole_number(std::string_view name) const {
  const auto value = number(name);
  return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

void OptionReader::refuse(std::string_view name, std::string_view remedy) const {
  const std::string& alias = spec(name).alias;
  throw JobError(fmt::format("The option {} cannot be \"{:.60}\". Use {}.",
                             !alias.empty() && job_.find(alias) ? alias : name, text(name).value_or(""),
                             remedy));
}

}  // namespace centronics
