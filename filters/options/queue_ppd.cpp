#include "filters/options/queue_ppd.h"

#include <cups/ppd.h>
#include <fmt/format.h>

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "filters/options/job_options.h"
#include "system/report.h"

// CUPS 2 marks its whole PPD interface as deprecated, and offers no other to a filter.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

namespace centronics {
namespace {

/// From the lines themselves: libcups ends a default at its first slash, which may be a font's path.
OptionValues read_defaults(cups_file_t* file) {
  constexpr std::string_view start = "*Default";
  constexpr const char* padding = " \t\"";
  OptionValues defaults;
  cupsFileRewind(file);
  for (std::array<char, 1024> buffer{}; cupsFileGets(file, buffer.data(), buffer.size()) != nullptr;) {
    const std::string_view line = buffer.data();
    const std::size_t colon = line.find(':');
    if (!line.starts_with(start) || colon == std::string_view::npos) continue;
    std::string_view value = line.substr(0, line.find_last_not_of(padding) + 1).substr(colon + 1);
    value.remove_prefix(std::min(value.size(), value.find_first_not_of(padding)));
    // After a choice, a slash brings in its label.
    if (!value.starts_with("Custom.")) value = value.substr(0, value.find('/'));
    defaults.set(line.substr(start.size(), colon - start.size()), value);
  }
  return defaults;
}

}  // namespace

Queue read_queue_ppd(const std::string& path) {
  const std::unique_ptr<cups_file_t, decltype(&cupsFileClose)> file(cupsFileOpen(path.c_str(), "r"),
                                                                    cupsFileClose);
  const std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd(file ? ppdOpen2(file.get()) : nullptr, ppdClose);
  if (!ppd) throw JobError(fmt::format("Cannot read the PPD {}. Choose the queue's driver again.", path));
  Queue queue{.defaults = read_defaults(file.get())};
  const ppd_attr_t* model = ppdFindAttr(ppd.get(), "CentronicsModel", nullptr);
  if (model != nullptr && model->value != nullptr) queue.model = &model_named(model->value);
  for (const ppd_option_t* option = ppdFirstOption(ppd.get()); option != nullptr;
       option = ppdNextOption(ppd.get())) {
    for (const ppd_choice_t& choice : std::span(option->choices, option->num_choices))
      queue.choices.emplace(option->keyword, choice.choice);
  }
  return queue;
}

}  // namespace centronics
