#include "cli/probe_command.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>

#include "cli/lpadmin.h"
#include "cli/questions.h"
#include "cli/queue_defaults.h"
#include "cli/scheduler.h"
#include "cli/terminal.h"
#include "filters/diagnostics/probe_answers.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

using Words = std::vector<std::string>;

Finding take_answer(const Model& model, const std::string& given) {
  const std::vector<ProbeQuestion> questions = probe_questions(model);
  const std::size_t equals = given.find('=');
  Words names;
  for (const ProbeQuestion& question : questions) {
    if (equals != std::string::npos && same_word(question.name, given.substr(0, equals)))
      return question.find(given.substr(equals + 1));
    names.push_back(question.name);
  }
  throw JobError(fmt::format("\"{:.60}\" answers no test of the {}'s probe. Give TEST=ANSWER for one of {}.",
                             given, model.name, fmt::join(names, ", ")));
}

/// Throws JobError if the model cannot take them.
void check_options(const Model& model, const Words& options) {
  OptionValues values;
  for (const std::string& option : options) values.parse(option);
  read_options(model, {}, values);
}

std::vector<Finding> ask_for_answers(const Model& model, const Questions& terminal) {
  if (!terminal.interactive())
    throw JobError("There is no terminal to ask on. Give each answer with --answer TEST=ANSWER.");
  const std::string skip = "skip";
  std::vector<Finding> findings;
  for (const ProbeQuestion& test : probe_questions(model)) {
    Question question{.subject = fmt::format("answer has {}: {}", test.name, test.subject),
                      .usual = skip,
                      .check = [&](const std::string& answer) {
                        if (answer != skip) check_options(model, test.find(answer).options);
                      }};
    for (const std::string& answer : test.answers) question.offers.push_back({answer, ""});
    question.offers.push_back({skip, "It was not printed, or is not clear"});

    if (const std::string answer = terminal.answer(question, ""); answer != skip)
      findings.push_back(test.find(answer));
  }
  return findings;
}

void store(const std::string& name, const QueueFacts& queue, const Queue& driver, const Words& options) {
  QueueDefaults defaults(*driver.model, &driver);
  for (const std::string& option : options) defaults.set(option);
  read_options(*driver.model, {}, defaults.values());
  Words words{"-p", name};
  File ppd = defaults.needs_new_ppd() ? new_ppd_file(*driver.model) : File(-1);
  if (defaults.needs_new_ppd()) words.insert(words.end(), {"-P", ppd.reopenable_path()});
  defaults.add_to(words, queue.scheduler_defaults);
  run_lpadmin(words, ppd);
  std::cout << fmt::format("The queue {} now has {}.\n", name, fmt::join(options, ", "));
}

}  // namespace

int probe_command(const JobArguments& arguments, const Destination& to, const ProbeAnswers& answers) {
  const Questions terminal(false);
  if (answers.given.empty() && !answers.ask) {
    const int code = print_probe(arguments, to);
    if (code != 0 || (to.queue.empty() && to.device.empty())) return code;
    if (!terminal.confirm("Give the answers now, once the probe has printed?", true)) {
      tell("To give the answers later, run this again with --ask.");
      return 0;
    }
  }
  const QueueFacts queue = to.queue.empty() ? QueueFacts{} : our_queue(to.queue);
  const Model& named = model_named(arguments.model);
  const Model& model = queue.driver        ? *queue.driver->model
                       : to.device.empty() ? named
                                           : *parse_uri(device_uri(to.device), named).model;

  std::vector<Finding> findings;
  if (answers.given.empty()) findings = ask_for_answers(model, terminal);
  for (const std::string& given : answers.given) findings.push_back(take_answer(model, given));
  Words options;
  for (const Finding& finding : findings)
    options.insert(options.end(), finding.options.begin(), finding.options.end());
  check_options(model, options);

  if (options.empty()) {
    std::cout << "No option needs to change.\n";
  } else if (queue.driver) {
    store(to.queue, queue, *queue.driver, options);
  } else {
    std::cout << fmt::format("Give these to each job, or to `centronics setup`: -o {}\n",
                             fmt::join(options, " -o "));
  }
  for (const Finding& finding : findings) {
    if (!finding.advice.empty()) std::cout << finding.advice << '\n';
  }
  return 0;
}

}  // namespace centronics::cli
