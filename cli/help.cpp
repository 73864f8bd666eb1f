#include "cli/help.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "filters/options/table.h"

namespace centronics::cli {

namespace {

std::string placeholder(const OtherValues& others) {
  switch (others.kind) {
    case OtherValues::Kind::length: return fmt::format("{}in..{}in", others.least, others.most);
    case OtherValues::Kind::paper_size: return "Custom.WxHin";
    case OtherValues::Kind::text: return others.placeholder;
    default: return fmt::format("{}..{}", others.least, others.most);
  }
}

std::string values_of(const OptionSpec& spec) {
  std::string values;
  for (const Choice& choice : spec.choices)
    values += fmt::format("{}{}|", choice.keyword == spec.initial ? "*" : "", choice.keyword);
  if (spec.others) return values + placeholder(*spec.others);
  return values.substr(0, values.size() - 1);
}

}  // namespace

std::string model_list() { return fmt::format("{}", fmt::join(model_ids(), ", ")); }

std::string option_help(const std::string& model_id) {
  const Model* named = find_model(model_id);
  const Model& model = named != nullptr ? *named : default_model();
  std::string text = fmt::format("Options for -o on the {} (* marks the default):", model.name);
  for (const OptionSpec& spec : options_for(model)) {
    text += fmt::format("\n  {}={}\n      {}", spec.keyword, values_of(spec), spec.label);
    if (!spec.alias.empty() && spec.label.find(spec.alias) == std::string::npos)
      text += "; also named " + spec.alias;
  }
  return text;
}

}  // namespace centronics::cli
