#include "cli/completion.h"

#include <algorithm>

#include "backend/device.h"
#include "filters/options/forms.h"
#include "filters/options/table.h"

namespace centronics::cli {
namespace {

using Words = std::vector<std::string>;

const Model& model_among(const Words& words) {
  const Model* model = nullptr;
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (words[at - 1] == "-m" || words[at - 1] == "--model") model = find_model(words[at]);
    constexpr std::string_view joined = "--model=";
    if (words[at].starts_with(joined)) model = find_model(words[at].substr(joined.size()));
  }
  return model != nullptr ? *model : default_model();
}

Words papers(const Model& model) {
  Words found;
  for (const NamedForm& form : forms_for(model)) found.emplace_back(form.keyword);
  return found;
}

Words options(const Model& model, bool has_name) {
  Words found;
  for (const OptionSpec& spec : options_for(model)) {
    if (!has_name) found.push_back(spec.keyword + "=");
    for (const Choice& choice : spec.choices) {
      if (has_name) found.push_back(spec.keyword + "=" + choice.keyword);
    }
  }
  return found;
}

Words values(const std::string& kind, const Model& model, const std::string& begun) {
  if (kind == "NAME=VALUE") return options(model, begun.find('=') != std::string::npos);
  if (kind == "PAPER") return papers(model);
  Words found;
  if (kind == "MODEL") {
    for (const Model& one : all_models()) found.emplace_back(one.id);
  } else if (kind == "URI") {
    for (const FoundPort& port : find_ports()) found.push_back(port.uri);
  } else if (kind.find('|') != std::string::npos) {
    found.emplace_back();
    for (const char c : kind) {
      if (c == '|') {
        found.emplace_back();
      } else {
        found.back() += c;
      }
    }
  }
  return found;
}

Words candidates(const std::vector<CommandSyntax>& commands, const Words& words) {
  const std::string& begun = words.back();
  const auto command =
      std::ranges::find(commands, words.size() > 1 ? words.front() : "", &CommandSyntax::name);
  if (command == commands.end()) return {};
  Words found;
  for (const FlagSyntax& flag : command->flags) {
    for (const std::string& name : flag.names) {
      if (!flag.value.empty() && words.size() > 1 && words[words.size() - 2] == name)
        return values(flag.value, model_among(words), begun);
      if (!flag.value.empty() && begun.starts_with(name + "=")) {
        found = values(flag.value, model_among(words), begun.substr(name.size() + 1));
        for (std::string& value : found) value.insert(0, name + "=");
        return found;
      }
      if (begun.starts_with('-')) found.push_back(name);
    }
  }
  for (const CommandSyntax& other : commands) {
    if (words.size() == 1 && !other.name.empty()) found.push_back(other.name);
  }
  return found;
}

}  // namespace

Words completions(const std::vector<CommandSyntax>& commands, const Words& words) {
  if (words.empty()) return {};
  Words found = candidates(commands, words);
  std::erase_if(found, [&](const std::string& word) { return !word.starts_with(words.back()); });
  return found;
}

}  // namespace centronics::cli
