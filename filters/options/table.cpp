#include "filters/options/table.h"

#include <algorithm>
#include <utility>

#include "filters/options/findings.h"
#include "filters/options/graphics.h"
#include "filters/options/pages.h"
#include "filters/options/paper.h"
#include "filters/options/printer.h"
#include "filters/options/text.h"

namespace centronics {

bool OptionSpec::is_named(std::string_view name) const {
  return same_word(keyword, name) || (!alias.empty() && same_word(alias, name));
}

const Choice* OptionSpec::find_choice(std::string_view value) const {
  const auto found =
      std::ranges::find_if(choices, [&](const Choice& choice) { return same_word(choice.keyword, value); });
  return found == choices.end() ? nullptr : &*found;
}

OptionSpec OptionSpec::for_inputs(Inputs those) && {
  inputs = those;
  return std::move(*this);
}

OptionSpec OptionSpec::kept(Storage place) && {
  storage = place;
  return std::move(*this);
}

OptionSpec OptionSpec::also_named(const char* name) && {
  alias = name;
  return std::move(*this);
}

std::vector<Choice> plain_choices(std::initializer_list<const char*> keywords) {
  std::vector<Choice> choices;
  for (const char* keyword : keywords) choices.push_back({keyword, keyword});
  return choices;
}

std::vector<OptionSpec> options_for(const Model& model) {
  std::vector<OptionSpec> options;
  add_printer_options(model, options);
  add_paper_options(model, options);
  add_graphics_options(model, options);
  add_text_options(model, options);
  add_page_options(model, options);
  add_finding_options(model, options);
  return options;
}

const std::vector<OptionSpec>& all_options() {
  static const std::vector<OptionSpec> all = [] {
    std::vector<OptionSpec> found;
    for (const Model& model : all_models()) {
      for (OptionSpec& option : options_for(model)) {
        if (find_option(found, option.keyword) == nullptr) found.push_back(std::move(option));
      }
    }
    return found;
  }();
  return all;
}

const OptionSpec* find_option(const std::vector<OptionSpec>& options, std::string_view name) {
  const auto found = std::ranges::find_if(options, [&](const OptionSpec& one) { return one.is_named(name); });
  return found == options.end() ? nullptr : &*found;
}

}  // namespace centronics
