#include <fmt/ranges.h>

#include "filters/job/text_document.h"
#include "filters/options/queue_ppd.h"
#include "filters/raster/document.h"
#include "tests/released/describe.h"
#include "tests/released/records.h"
#include "tests/support/printing.h"
#include "tests/support/run.h"

using namespace centronics;
using namespace released;

namespace {

struct Silence final : Reporter {
  void page_started(int /*number*/) override {}
  void show_warning(const std::string& /*message*/) override {}
};

/// A line of options.tsv.
struct Trial {
  std::string model;
  std::string sample;
  std::string options;
  bool changes_bytes = false;
  Words measures;
};

std::vector<Trial> trials_of(const std::string& model) {
  std::vector<Trial> trials;
  for (const std::string& line : lines_of("options.tsv")) {
    if (!line.starts_with(model + '\t')) continue;
    const Words fields = split(line, '\t');
    trials.push_back(
        {model, fields.at(1), fields.at(2), fields.at(3) == "changes", split(fields.at(4), ' ')});
  }
  return trials;
}

std::string filter_output(const std::string& filter, const std::string& model, const std::string& type,
                          const std::string& file, const std::string& options = "") {
  return support::output_of({BUILD_DIR "/bin/" + filter, "1", "user", "title", "1", options, file}, {},
                            {{"PPD", ppd_of(model)}, {"CONTENT_TYPE", type}});
}

/// Text and rasters take the filters' way within this process, since there are a thousand of them.
std::string bytes_of(const Trial& trial, const JobOptions& options) {
  const std::string file = path_of("samples/" + trial.sample);
  if (trial.sample.ends_with(".pdf"))
    return filter_output("pdftocentronics", trial.model, "application/pdf", file, trial.options);
  if (trial.sample.ends_with(".pgm"))
    return filter_output("imagetocentronics", trial.model, "image/x-portable-graymap", file, trial.options);
  File input = File::open(file);
  support::Capture sink;
  Silence reporter;
  Job(options, sink, reporter).run(input, trial.sample.ends_with(".txt") ? read_text : read_raster);
  return sink.bytes;
}

void check_measures(const Trial& trial, const emulator::Paper& paper) {
  // Two dots. A PDF's type may stand anywhere near its place on the page.
  const double tolerance = trial.sample.ends_with(".pdf") ? 0.3 : 0.035;
  const auto measures = measures_of(paper);
  const double sheets = trial.model == "350" ? 0 : static_cast<double>(paper.sheets_awaited.size());
  for (std::size_t at = 0; at < measures.size(); ++at) {
    double wanted = std::stod(trial.measures.at(at));
    // The release made each cut sheet a line too long, which moved the end of the job and each later sheet.
    if (at == 0) wanted -= sheets / 6;
    if (at == 4) wanted -= std::max(0.0, sheets - 1) / 6;
    if (std::abs(measures[at] - wanted) <= tolerance) continue;
    BOOST_ERROR(fmt::format("{:.2f} was {}", fmt::join(measures, " "), fmt::join(trial.measures, " ")));
    return;
  }
}

/// The keyword and the choice of a line such as: *cpi 12/12: ""
std::vector<std::string> choices_in(const std::string& model) {
  Words choices;
  std::string option;
  for (const std::string& line : split(support::read_file(ppd_of(model)), '\n')) {
    if (line.starts_with("*OpenUI *")) option = line.substr(9, line.find('/') - 9);
    if (line.starts_with('*' + option + ' '))
      choices.push_back(option + '=' + line.substr(option.size() + 2, line.find('/') - option.size() - 2));
  }
  return choices;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(released_ppds)

BOOST_AUTO_TEST_CASE(each_choice_of_each_ppd_is_among_the_trials) {
  for (const std::string& model : models) {
    const std::vector<Trial> trials = trials_of(model);
    const Words choices = choices_in(model);
    BOOST_TEST(choices.size() > 30U);
    for (const std::string& choice : choices)
      BOOST_TEST(std::ranges::count(trials, choice, &Trial::options) > 0, model << ' ' << choice);
  }
}

BOOST_AUTO_TEST_CASE(each_option_has_an_effect_where_it_had_and_puts_the_ink_where_it_did) {
  for (const std::string& model : models) {
    const Queue queue = read_queue_ppd(ppd_of(model));
    BOOST_TEST(queue.model->id == model);
    // Each sample's first trial has no option.
    std::map<std::string, std::string> plain_bytes;
    for (const Trial& trial : trials_of(model)) {
      BOOST_TEST_CONTEXT(model << ' ' << trial.sample << ' ' << trial.options) {
        OptionValues job;
        job.set("job-name", "title");
        job.parse(trial.options);
        const JobOptions options = read_options(*queue.model, queue.defaults, job);
        const std::string bytes = bytes_of(trial, options);
        const std::string& plain = plain_bytes.emplace(trial.sample, bytes).first->second;
        // The sample's headline is now typed without being asked for.
        const bool now_usual = trial.sample == "pages.pdf" && trial.options == "PdfText=Native";
        if (trial.changes_bytes && !now_usual) BOOST_TEST((bytes != plain), "it has no effect");
        check_measures(trial, support::print_cleanly(support::setup_for(options.print), bytes));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(each_filter_that_a_ppd_names_prints_by_it) {
  const support::TempFolder folder;
  const std::map<std::string, std::string> inputs{
      {"texttocentronics", path_of("samples/lines.txt")},
      {"rastertocentronics", path_of("samples/shades.ras")},
      {"commandtocentronics", folder.write("commands", "#CUPS-COMMAND\nPrintSelfTestPage\n")}};
  for (const std::string& model : models) {
    std::set<std::string> tried{"-"};
    for (std::string line : split(support::read_file(ppd_of(model)), '\n')) {
      if (!line.starts_with("*cupsFilter:")) continue;
      std::erase(line, '"');
      const Words words = split(line, ' ');
      const std::string& filter = words.at(3);
      if (!tried.insert(filter).second) continue;
      const auto paper = support::print_cleanly({.model = model},
                                                filter_output(filter, model, words.at(1), inputs.at(filter)));
      BOOST_TEST(paper.dots.size() + paper.glyphs.size() > 50U, model << ' ' << filter);
    }
    BOOST_TEST(tried.size() > 2U);
  }
}

BOOST_AUTO_TEST_SUITE_END()
