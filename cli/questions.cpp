#include "cli/questions.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "cli/terminal.h"
#include "filters/options/values.h"
#include "system/cancel.h"

namespace centronics::cli {
namespace {

std::string read_line(const std::string& prompt) {
  std::cerr << prompt;
  std::string line;
  if (cancel_requested() || !std::getline(std::cin, line)) {
    std::cerr << '\n';
    throw JobError("No answer came, so set-up stops here.");
  }
  line.erase(0, line.find_first_not_of(" \t"));
  line.erase(line.find_last_not_of(" \t\r") + 1);
  return line;
}

std::string ask(const Question& question) {
  std::cerr << fmt::format("\nWhich {}?\n", question.subject);
  for (std::size_t index = 0; index < question.offers.size(); ++index) {
    const Offer& offer = question.offers[index];
    std::cerr << one_line(fmt::format("{:3}) {:<14} {}", index + 1, offer.answer, offer.label)) << '\n';
  }
  while (true) {
    std::string answer = read_line(
        question.usual.empty() ? "Your choice: " : fmt::format("Your choice [{}]: ", question.usual));
    for (std::size_t index = 0; index < question.offers.size(); ++index) {
      if (answer != std::to_string(index + 1)) continue;
      answer = question.offers[index].answer;
      break;
    }
    if (answer.empty()) answer = question.usual;
    if (answer.empty()) continue;
    try {
      question.check(answer);
      return answer;
    } catch (const std::runtime_error& error) {
      tell(error.what());
    }
  }
}

}  // namespace

Questions::Questions(bool take_defaults) : interactive_(!take_defaults && isatty(STDIN_FILENO) != 0) {}

std::string Questions::answer(const Question& question, const std::string& given) const {
  if (given.empty() && interactive_) return ask(question);
  if (given.empty() && question.usual.empty()) {
    std::vector<std::string_view> answers;
    answers.reserve(question.offers.size());
    for (const Offer& offer : question.offers) answers.push_back(offer.answer);
    throw JobError(fmt::format("Which {}? Say so with {}{}.", question.subject, question.flag,
                               answers.empty() ? "" : fmt::format(" ({})", fmt::join(answers, ", "))));
  }
  if (given.empty()) tell(fmt::format("Taking {} {}.", question.flag, question.usual));
  const std::string& answer = given.empty() ? question.usual : given;
  question.check(answer);
  return answer;
}

bool Questions::confirm(const std::string& question, bool usual) const {
  while (interactive_) {
    const std::string answer =
        read_line(fmt::format("\n{} [{}] ", one_line(question), usual ? "Y/n" : "y/N"));
    if (answer.empty()) return usual;
    if (same_word(answer, "y") || same_word(answer, "yes")) return true;
    if (same_word(answer, "n") || same_word(answer, "no")) return false;
  }
  return false;
}

}  // namespace centronics::cli
