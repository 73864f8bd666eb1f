#include "filters/queue_ppd.h"

#include <cups/ppd.h>
#include <fmt/core.h>

#include <memory>
#include <span>
#include <string_view>

#include "filters/job_options.h"
#include "filters/report.h"

// CUPS 2 marks its whole PPD interface as deprecated, and offers no other to a filter.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

namespace centronics {

Queue read_queue_ppd(const std::string& path) {
  const std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd(ppdOpenFile(path.c_str()), ppdClose);
  if (!ppd) throw JobError(fmt::format("Cannot read the PPD {}. Choose the queue's driver again.", path));
  Queue queue;
  for (const ppd_attr_t* attribute : std::span(ppd->attrs, ppd->num_attrs)) {
    if (attribute->value == nullptr) continue;
    const std::string_view name = attribute->name;
    if (name == "CentronicsModel") queue.model = &model_named(attribute->value);
    // Read as attributes, defaults keep a custom value such as Custom.8x4in.
    if (name.starts_with("Default")) queue.defaults.set(name.substr(7), attribute->value);
  }
  return queue;
}

}  // namespace centronics
