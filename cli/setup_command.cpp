#include "cli/setup_command.h"

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "cli/app_setup.h"
#include "cli/lpadmin.h"
#include "cli/queue_defaults.h"
#include "cli/switches.h"
#include "cli/terminal.h"
#include "filters/options/job_options.h"
#include "system/cancel.h"
#include "system/file.h"

namespace centronics::cli {
namespace {

using Words = std::vector<std::string>;

constexpr int cups_max_job_time = 3 * 60 * 60;

Words driver_words(const SetupArguments& arguments, const Model& model, bool has_scheduler) {
  if (!arguments.ppd.empty()) {
    if (read_queue_ppd(arguments.ppd).model != &model)
      throw JobError(fmt::format("{} is not the {}'s PPD. Give another --ppd.", arguments.ppd, model.name));
    return {"-P", arguments.ppd};
  }
  if (const auto name = has_scheduler ? find_driver(model) : std::nullopt) return {"-m", *name};
  const std::string missing = fmt::format(
      "CUPS has no driver for the {}. Install the driver's package, or run \"sudo cmake --install build\". "
      "For the Printer Application, give --app.",
      model.name);
  if (!arguments.dry_run) throw JobError(missing);
  if (has_scheduler) tell_warning(missing);
  return {"-m", fmt::format("centronics/centronics-{}.ppd", model.id)};
}

void finish(const Questions& questions, const SetupArguments& arguments) {
  const std::string& queue = arguments.queue;
  std::cout << fmt::format("The queue {0} is set up. Print with: lp -d {0} FILE\n", queue);
  if (our_queue(queue).stopped)
    std::cout << fmt::format("It is stopped. Start it with: cupsenable {}\n", queue);
  if (wants_test_page(questions, arguments)) {
    const int job =
        submit_job(queue, "Test page", "application/vnd.cups-command", "#CUPS-COMMAND\nPrintSelfTestPage\n");
    std::cout << fmt::format(
        "The test page is job {0}-{1}. If nothing prints, run: centronics status --queue {0}\n", queue, job);
  } else {
    std::cout << fmt::format("For a test page, run: centronics test-page --queue {}\n", queue);
  }
}

}  // namespace

int setup_command(const SetupArguments& arguments) {
  if (arguments.list) {
    const std::vector<Offer> ports = list_ports();
    for (const Offer& port : ports) std::cout << one_line(port.answer + "  " + port.label) << '\n';
    if (ports.empty()) tell("No port was found. Plug the adapter or cable in, or use socket://HOST:9100.");
    return 0;
  }
  if (arguments.app) return set_up_in_app(arguments);
  const bool has_scheduler = !arguments.dry_run || scheduler_answers();
  if (!has_scheduler) tell_warning("CUPS does not answer, so the queue is taken to be new.");
  check_queue_name(arguments.queue);
  const std::optional<QueueFacts> found = has_scheduler ? find_queue(arguments.queue) : std::nullopt;
  const QueueFacts old = found.value_or(QueueFacts{});
  const Queue* ours = old.driver ? &*old.driver : nullptr;
  const std::string old_device = ours != nullptr ? old.device : "";

  const Questions questions(arguments.defaults);
  if (found && ours == nullptr) agree_to_replace(questions, arguments, old);
  const std::string port = choose_port(questions, arguments.device, old_device);
  const Model& model = choose_model(questions, arguments, port, ours);
  if (ours != nullptr && ours->model != &model) agree_to_replace(questions, arguments, old);
  const Queue* kept = ours != nullptr && ours->model == &model && !arguments.replace ? ours : nullptr;

  // The same port, named without keys, keeps its rate and handshake.
  const bool same_port = kept != nullptr && old_device.starts_with(port + "?");
  const Connection connection = choose_link(questions, same_port ? old_device : port, model, arguments.link);
  const bool moved = kept == nullptr || connection.uri != old_device;
  if (moved && !connection.is_checked()) agree_to_unchecked(questions, arguments, model);

  QueueDefaults defaults(model, kept);
  for (const std::string& option : choose_paper(questions, arguments.paper, model, kept))
    defaults.set(option);
  if (kept == nullptr && has_font_in_ram(questions, arguments, model)) defaults.set(font_for_either_address);
  for (const std::string& option : arguments.options) defaults.set(option);
  const JobOptions settings = read_options(model, {}, defaults.values());
  Words policies;

  Words words = {"-p", arguments.queue, "-v", connection.uri};
  // A queue that its owner has paused stays so.
  if (moved) words.emplace_back("-E");
  File new_ppd(-1);
  if (defaults.needs_new_ppd() && arguments.ppd.empty() && !arguments.dry_run) {
    new_ppd = new_ppd_file(model);
    words.insert(words.end(), {"-P", new_ppd.reopenable_path()});
  } else if (defaults.needs_new_ppd()) {
    std::ranges::copy(driver_words(arguments, model, has_scheduler), std::back_inserter(words));
  }
  if (kept == nullptr) {
    // Naming the driver again would put every option back to its default.
    std::ranges::copy(driver_words(arguments, model, has_scheduler), std::back_inserter(words));
    words.insert(words.end(), {"-D", fmt::format("Centronics {}", model.name)});
    policies.emplace_back(error_policy);
  }
  if (kept == nullptr || old.job_time_limit == cups_max_job_time) policies.emplace_back(job_time_limit);
  defaults.add_to(words, old.scheduler_defaults);
  for (const std::string& policy : policies) words.insert(words.end(), {"-o", policy});

  std::cout << '\n' << switch_settings(settings.print, connection) << '\n' << std::flush;
  if (arguments.dry_run) {
    std::cout << lpadmin_text(words) << '\n';
    return 0;
  }
  if (cancel_requested()) return 1;
  run_lpadmin(words, new_ppd);
  if (kept != nullptr && moved)
    std::cout << fmt::format("The device was {}, and is {}.\n", old_device, connection.uri);
  finish(questions, arguments);
  if (kept == nullptr && model.language == Language::model_350)
    std::cout << fmt::format(
        "Its specification is for one variant, so run this first: centronics probe --queue {}\n",
        arguments.queue);
  return 0;
}

}  // namespace centronics::cli
