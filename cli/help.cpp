#include "cli/help.h"

#include <fmt/core.h>

#include "filters/forms.h"
#include "filters/option_table.h"

namespace centronics::cli {

std::string model_list() {
  std::string list;
  for (const Model& model : all_models()) list += fmt::format("{}{}", list.empty() ? "" : ", ", model.id);
  return list;
}

std::string option_help(const std::string& model_id) {
  const Model* named = find_model(model_id);
  const Model& model = named != nullptr ? *named : default_model();
  std::string text = fmt::format("Options for -o on the {} (* marks the default):\n  PageSize=", model.name);
  for (const NamedForm& form : forms_for(model)) text += fmt::format("{}|", form.keyword);
  text += "Custom.WxHin\n";
  for (const OptionSpec& spec : options_for(model)) {
    std::string choices;
    for (const Choice& choice : spec.choices) {
      choices += fmt::format("{}{}{}", choices.empty() ? "" : "|", choice.keyword == spec.initial ? "*" : "",
                             choice.keyword);
    }
    text += fmt::format("  {}={}\n      {}\n", spec.keyword, choices, spec.label);
  }
  return text +
         "lp's own options work too: media, copies, Collate, page-ranges, number-up, landscape, "
         "fit-to-page,\nand for text page-left, page-right, page-top, page-bottom and columns.";
}

}  // namespace centronics::cli
