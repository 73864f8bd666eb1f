#include "cli/app_setup.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

#include "cli/app_client.h"
#include "cli/lpadmin.h"
#include "cli/queue_defaults.h"
#include "cli/switches.h"
#include "filters/options/ipp_names.h"
#include "filters/options/job_options.h"
#include "system/cancel.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

std::map<std::string, std::string> attributes_for(const Model& model, const OptionValues& values) {
  std::map<std::string, std::string> attributes;
  std::vector<std::string> more;
  for (const OptionSpec& option : options_for(model)) {
    const std::optional<std::string> value = values.find(option.keyword);
    if (!value || option.keyword == "LoadedForm") continue;
    if (option.keyword == "PageSize") {
      attributes["media-ready"] = attributes["media-default"] = pwg_name(find_form(*value).value_or(Form{}));
    } else if (option.keyword == "cupsPrintQuality") {
      attributes["print-quality-default"] = lower_case(*value);
    } else if (!is_ipp_option(option)) {
      throw JobError(
          fmt::format("The Printer Application keeps no default for {}. Leave that -o out.", option.keyword));
    } else if (is_in_more_attribute(option) || option.find_choice(*value) == nullptr) {
      more.push_back(option.keyword + "=" + *value);
    } else {
      attributes[attribute_name(option.keyword) + "-default"] = lower_case(*value);
    }
  }
  if (!more.empty())
    attributes[std::string(more_attribute) + "-default"] = fmt::format("{}", fmt::join(more, " "));
  return attributes;
}

}  // namespace

int set_up_in_app(const SetupArguments& arguments) {
  const std::string& queue = arguments.queue;
  const std::optional<QueueFacts> old_queue = find_queue(queue);
  const AppPrinter printer(arguments.app_port, queue);
  const std::optional<QueueFacts> old_printer = printer.find();
  const Questions questions(arguments.defaults);
  if (const auto& old = old_queue ? old_queue : old_printer) agree_to_replace(questions, arguments, *old);

  const std::string port = choose_port(questions, arguments.device, "");
  if (port.starts_with("usb:"))
    throw JobError("The Printer Application cannot reach a usb: device. Choose a port, or leave out --app.");
  const Model& model = choose_model(questions, arguments, port, nullptr);
  const Connection connection = choose_link(questions, port, model, arguments.link);
  if (!connection.is_checked()) agree_to_unchecked(questions, arguments, model);
  QueueDefaults defaults(model, nullptr);
  for (const std::string& option : choose_paper(questions, arguments.paper, model, nullptr))
    defaults.set(option);
  if (has_font_in_ram(questions, arguments, model)) defaults.set(font_for_either_address);
  for (const std::string& option : arguments.options) defaults.set(option);
  const JobOptions settings = read_options(model, {}, defaults.values());
  const std::map<std::string, std::string> attributes = attributes_for(model, defaults.values());
  std::vector<std::string> words{"-p",          queue,         "-E",
                                 "-v",          printer.uri(), "-m",
                                 "everywhere",  "-D",          fmt::format("Centronics {}", model.name),
                                 "-o",          error_policy,  "-o",
                                 job_time_limit};
  // They would go over the printer's.
  for (const std::string& name : old_queue.value_or(QueueFacts{}).scheduler_defaults) {
    if (find_option(all_options(), name.substr(0, name.rfind('-'))) != nullptr)
      words.insert(words.end(), {"-R", name});
  }

  std::cout << '\n' << switch_settings(settings.print, connection) << '\n' << std::flush;
  if (arguments.dry_run) {
    std::cout << lpadmin_text(words) << '\n';
    return 0;
  }
  if (cancel_requested()) return 1;
  // PAPPL cannot change a printer's device or driver.
  if (old_printer) printer.remove();
  printer.create(model, connection.uri);
  printer.set(attributes);
  run_lpadmin(words, File(-1));
  std::cout << fmt::format(
      "The queue {0} is set up. Print from any application, or with: lp -d {0} FILE\n"
      "Its state, its options and a test page are at http://localhost:{1}/\n",
      queue, arguments.app_port);
  if (wants_test_page(questions, arguments)) printer.print_test_page();
  return 0;
}

}  // namespace centronics::cli
