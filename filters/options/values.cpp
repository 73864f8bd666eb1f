#include "filters/options/values.h"

#include <cups/cups.h>

#include <algorithm>
#include <array>
#include <span>
#include <sstream>
#include <utility>

namespace centronics {
namespace {

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

}  // namespace

std::string lower_case(std::string_view text) {
  std::string result(text);
  std::ranges::transform(result, result.begin(), lower);
  return result;
}

bool same_word(std::string_view a, std::string_view b) { return std::ranges::equal(a, b, {}, lower, lower); }

std::optional<double> read_number(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  // In characters: more digits than a double holds, and too few to overflow one.
  constexpr std::size_t longest = 24;
  if (text.size() > longest || text.find_first_not_of("0123456789.") != std::string_view::npos ||
      text.find_first_not_of('.') == std::string_view::npos || text.find('.') != text.rfind('.')) {
    return std::nullopt;
  }
  double digits = 0;
  double divisor = 1;
  bool fraction = false;
  for (const char c : text) {
    if (c == '.') {
      fraction = true;
      continue;
    }
    digits = digits * 10 + (c - '0');
    if (fraction) divisor *= 10;
  }
  return (negative ? -digits : digits) / divisor;
}

std::optional<double> read_length(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 7> units{
      {{"", 72}, {"pt", 72}, {"in", 1}, {"mm", 25.4}, {"cm", 2.54}, {"m", 0.0254}, {"ft", 1.0 / 12}}};
  const std::size_t digits_end = text.find_last_of("0123456789.") + 1;
  const auto number = read_number(text.substr(0, digits_end));
  for (const auto& [unit, per_inch] : units) {
    if (number && same_word(unit, text.substr(digits_end))) return *number / per_inch;
  }
  return std::nullopt;
}

std::vector<std::string> split_list(const std::string& text) {
  std::vector<std::string> items;
  std::istringstream stream(text);
  for (std::string item; std::getline(stream, item, ',');) items.push_back(item);
  return items;
}

void OptionValues::parse(const std::string& text) {
  cups_option_t* options = nullptr;
  // libcups leaks a list that it has emptied, as when one name for the quality replaces the other. No parsed
  // name is a space, so this entry stays.
  constexpr const char* placeholder = " ";
  const int count = cupsParseOptions(text.c_str(), cupsAddOption(placeholder, "", 0, &options), &options);
  for (const cups_option_t& option : std::span(options, count)) {
    if (std::string_view(option.name) != placeholder) set(option.name, option.value);
  }
  cupsFreeOptions(count, options);
}

void OptionValues::set(std::string_view name, std::string_view value) {
  values_[lower_case(name)] = {std::string(name), std::string(value)};
}

std::optional<std::string> OptionValues::find(std::string_view name) const {
  const auto found = values_.find(lower_case(name));
  if (found == values_.end()) return std::nullopt;
  return found->second.value;
}

std::vector<std::string> OptionValues::names() const {
  std::vector<std::string> names;
  names.reserve(values_.size());
  for (const auto& [key, written] : values_) names.push_back(written.name);
  return names;
}

std::string OptionValues::text() const {
  std::string text;
  for (const auto& [name, written] : values_) {
    text += name + "=\"";
    for (const char c : written.value) {
      if (c == '"' || c == '\\') text += '\\';
      text += c;
    }
    text += "\" ";
  }
  return text;
}

}  // namespace centronics
