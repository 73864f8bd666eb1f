#include "tests/cups/fixture.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <filesystem>

namespace through_cups {
namespace {

int nearest(double value) { return static_cast<int>(std::lround(value)); }

void measure(Ink& ink) {
  if (ink.dots.empty()) return;
  const auto [top, bottom] = std::ranges::minmax(ink.dots, {}, &std::pair<int, int>::second);
  ink.left = ink.dots.begin()->first;
  ink.width = ink.dots.rbegin()->first - ink.left + 1;
  ink.top = top.second;
  ink.height = bottom.second - ink.top + 1;
}

}  // namespace

support::Scheduler& scheduler() {
  static support::Scheduler shared(BUILD_DIR);
  return shared;
}

std::string ppd_path(const std::string& model) { return BUILD_DIR "/ppd/centronics-" + model + ".ppd"; }

const std::string& plain_queue() {
  static const std::string queue = scheduler().add_queue(ppd_path("351"));
  return queue;
}

std::vector<std::string> models() {
  const std::string prefix = "centronics-";
  std::vector<std::string> found;
  for (const auto& entry : std::filesystem::directory_iterator(BUILD_DIR "/ppd")) {
    if (entry.path().extension() == ".ppd")
      found.push_back(entry.path().stem().string().substr(prefix.size()));
  }
  std::ranges::sort(found);
  BOOST_TEST_REQUIRE(found.size() >= 4U);
  return found;
}

std::string bytes_of(const support::Job& job) {
  BOOST_REQUIRE_MESSAGE(job.state == "completed" && job.errors.empty(), job.state << ":\n" << job.log);
  return job.bytes;
}

Paper emulate(const std::vector<std::string>& jobs, const std::string& model) {
  const auto printer = centronics::emulator::make_printer({.model = model});
  for (const std::string& job : jobs) {
    printer->receive(job);
    printer->end_job();
  }
  for (const auto& broken : printer->paper().broken_rules) {
    BOOST_ERROR("At byte " << broken.offset << ": " << broken.rule);
  }
  return printer->paper();
}

Paper print(const std::string& document, const support::Options& options, int copies) {
  return emulate({bytes_of(scheduler().print(plain_queue(), document, options, copies))});
}

std::vector<Ink> forms_of(const Paper& paper, int form_rows) {
  std::vector<Ink> forms;
  for (const auto& dot : paper.dots) {
    const int row = nearest(dot.y * rows_per_inch);
    if (row < 0) BOOST_FAIL("A dot lies above the first form.");
    const auto form = static_cast<std::size_t>(row / form_rows);
    if (form >= forms.size()) forms.resize(form + 1);
    forms[form].dots.emplace(nearest(dot.x * columns_per_inch), row % form_rows);
  }
  std::ranges::for_each(forms, measure);
  return forms;
}

Ink only_form(const Paper& paper, int form_rows) {
  const std::vector<Ink> forms = forms_of(paper, form_rows);
  BOOST_TEST_REQUIRE(forms.size() == 1U);
  return forms.front();
}

int rows_fed(const Paper& paper) { return nearest(paper.fed * rows_per_inch); }

}  // namespace through_cups
