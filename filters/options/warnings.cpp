#include "filters/options/warnings.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace centronics {
namespace {

/// How many letters must be added, dropped or changed to turn one word into the other.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      const std::size_t changed = diagonal + (letter == to[at - 1] ? 0 : 1);
      diagonal = row[at];
      row[at] = std::min({changed, row[at] + 1, row[at - 1] + 1});
    }
  }
  return row.back();
}

std::string unknown_option(const std::vector<OptionSpec>& options, const std::string& name) {
  // Two letters swapped count as two slips.
  constexpr std::size_t most_slips = 2;
  constexpr std::size_t most_bytes_shown = 60;
  const std::string shown = name.substr(0, most_bytes_shown);
  const auto slips = [&](const OptionSpec& option) {
    return std::min(edit_distance(lower_case(shown), lower_case(option.keyword)),
                    option.alias.empty() ? most_slips + 1 : edit_distance(lower_case(shown), option.alias));
  };
  const OptionSpec& nearest = *std::ranges::min_element(options, {}, slips);
  return fmt::format("There is no option {}, so it is ignored. {}", shown,
                     slips(nearest) <= most_slips ? fmt::format("Did you mean {}?", nearest.keyword)
                                                  : "--help lists the options.");
}

const char* name_of(Inputs input) {
  switch (input) {
    case text_input: return "plain text";
    case coded_input: return "a job with Epson's or IBM's codes";
    case document_input: return "PDF or PostScript";
    case picture_input: return "a picture";
    case raster_input: return "a raster";
    default: return "printer-ready bytes";
  }
}

}  // namespace

std::vector<std::string> idle_option_warnings(const Model& model, const OptionValues& typed, Inputs inputs) {
  const std::vector<OptionSpec> options = options_for(model);
  std::vector<std::string> warnings;
  for (const std::string& name : typed.names()) {
    const OptionSpec* option = find_option(options, name);
    if (find_option(all_options(), name) == nullptr) {
      warnings.push_back(unknown_option(options, name));
    } else if (option == nullptr) {
      warnings.push_back(fmt::format("The option {} has no effect on the {}. Check --model, or leave it out.",
                                     name, model.name));
    } else if ((option->inputs & inputs) == 0) {
      warnings.push_back(
          fmt::format("The option {} has no effect on {}. Leave it out.", name, name_of(inputs)));
    }
  }
  return warnings;
}

std::vector<std::string> cut_length_warnings(const OptionValues& sent) {
  // In points: under half of any character, so nobody asks for it as a margin.
  constexpr double pointless_margin = 3;
  std::vector<std::string> warnings;
  for (const std::string& name : sent.names()) {
    const OptionSpec* option = find_option(all_options(), name);
    if (option == nullptr || !same_word(option->alias, name) || !option->others ||
        option->others->kind != OtherValues::Kind::length)
      continue;
    if (const double points = read_number(sent.find(name).value_or("")).value_or(0);
        points > 0 && points <= pointless_margin) {
      warnings.push_back(
          fmt::format("CUPS drops the unit of {0}, so the margin is {1} pt. For inches, use {2}={1}in.",
                      option->alias, points, option->keyword));
    }
  }
  return warnings;
}

}  // namespace centronics
