#include <map>

#include "tests/cups/fixture.h"
#include "tests/support/option_trials.h"
#include "tests/support/reading.h"

using namespace support;
using centronics::Storage;
using through_cups::bytes_of;
using through_cups::ppd_path;
using through_cups::scheduler;

namespace {

const std::string lpadmin = "/usr/sbin/lpadmin";

/// Without the quotes that a shell would take off.
std::string as_one_word(std::string option) {
  std::erase(option, '\'');
  return option;
}

/// As docs/options.md spells it.
std::string for_lpadmin(const OptionTrial& trial) {
  const centronics::OptionSpec spec = trial.spec();
  const bool listed = spec.find_choice(trial.value) != nullptr;
  if (spec.storage == Storage::scheduler || (spec.storage == Storage::ppd_or_scheduler && !listed))
    return trial.keyword + "-default=" + trial.value;
  return listed || trial.value.starts_with("Custom.")
             ? trial.option()
             : trial.keyword + "='Custom." + as_one_word(trial.value) + "'";
}

void set_up(const std::string& queue, std::vector<std::string> words) {
  words.insert(words.begin(), {BUILD_DIR "/bin/centronics", "setup", "--queue", queue, "--device",
                               "socket://127.0.0.1:9", "--unchecked"});
  scheduler().client(words);
  scheduler().client({lpadmin, "-p", queue, "-v", "capture:/"});
}

/// Unlike Scheduler::submit, it leaves the copies to the options and the queue.
int submit(const std::string& queue, const OptionTrial& trial, const Options& options) {
  std::vector<std::string> argv{"lp", "-d", queue};
  for (const Options& list : {options, trial.more}) {
    for (const std::string& option : list) {
      const bool is_title = option.starts_with("job-name=");
      argv.insert(argv.end(), {is_title ? "-t" : "-o", is_title ? option.substr(9) : option});
    }
  }
  const std::string reply = scheduler().client(argv, trial.document());
  return std::stoi(reply.substr(reply.rfind('-') + 1));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(options)

BOOST_AUTO_TEST_CASE(every_option_has_the_same_effect_by_the_command_by_lp_by_lpadmin_and_by_setup) {
  const TempFolder folder;
  const std::string paper = "PageSize=" + trial_form;
  for (const OptionTrial& trial : option_trials(folder)) {
    BOOST_TEST_CONTEXT(trial.option()) {
      const std::string fixed = trial.keyword == "media" ? "" : paper;
      const std::string wanted = trial.wanted(fixed);
      BOOST_TEST((wanted != trial.wanted(fixed, false)));
      const std::string ppd = ppd_path(trial.model);
      std::map<std::string, int> jobs{
          {"lp", submit(scheduler().add_queue(ppd, {paper}), trial, {trial.option()})}};
      if (trial.spec().storage != Storage::nowhere) {
        jobs["lpadmin"] = submit(scheduler().add_queue(ppd, {paper, for_lpadmin(trial)}), trial, {});
        set_up(trial.keyword, {"--model", trial.model, "--ppd", ppd, "--paper", trial_form, "-o",
                               as_one_word(trial.option())});
        jobs["setup"] = submit(trial.keyword, trial, {});
      }
      for (const auto& [route, id] : jobs) {
        const Job job = scheduler().wait(id);
        // It needs a device that can pause, and shows here by the warning that says so.
        if (trial.keyword == "DarkPictures") {
          BOOST_TEST(contains(job.log, "only a centronics: device can pause"), route);
        } else {
          BOOST_TEST((bytes_of(job) == wanted), route);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_option_is_in_the_help_and_the_docs_and_in_the_ppd_unless_dialogs_have_their_own) {
  const std::string docs =
      read_file(SOURCE_DIR "/docs/options.md") + read_file(SOURCE_DIR "/docs/graphics.md");
  for (const centronics::Model& model : centronics::all_models()) {
    const std::string id(model.id);
    const std::string help = centronics_command({"convert", "--model", id, "--help"}).out;
    const std::string ppd = read_file(ppd_path(id));
    for (const centronics::OptionSpec& spec : options_for(model)) {
      BOOST_TEST_CONTEXT(spec.keyword << " on the " << id) {
        BOOST_TEST(contains(help, "  " + spec.keyword + "="));
        BOOST_TEST((contains(docs, "`" + spec.keyword + "`") || contains(docs, "`" + spec.keyword + "=")));
        BOOST_TEST(contains(ppd, "*OpenUI *" + spec.keyword + "/") == spec.is_in_ppd());
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_margin_that_cups_cuts_to_an_integer_gets_a_warning_with_the_spelling_that_works) {
  const std::string& queue = through_cups::plain_queue();
  const Job cut = scheduler().print(queue, "Word\n", {"page-left=1in"});
  BOOST_TEST_REQUIRE(cut.warnings.size() == 1U);
  BOOST_TEST(contains(cut.warnings[0], "PageLeft=1in"));
  for (const char* option : {"page-left=72", "PageLeft=1in"})
    BOOST_TEST(near(only_word(through_cups::print("Word\n", {option}), "Word").left, 1));
}

BOOST_AUTO_TEST_CASE(a_dialog_that_sends_every_default_of_the_ppd_changes_nothing) {
  Options defaults;
  for (const centronics::OptionSpec& spec : options_for(centronics::default_model())) {
    if (spec.is_in_ppd()) defaults.push_back(spec.keyword + "=" + spec.initial);
  }
  for (const Sample sample : {Sample::text, Sample::picture}) {
    const std::string document = OptionTrial{.sample = sample}.document();
    const Job job = scheduler().print(through_cups::plain_queue(), document, defaults);
    BOOST_TEST((bytes_of(job) == convert(document).out));
    BOOST_TEST(job.warnings.empty());
  }
}

BOOST_AUTO_TEST_CASE(setup_replaces_a_default_wherever_it_was_kept) {
  const std::string picture = OptionTrial{.sample = Sample::picture}.document();
  const auto check_prints_as = [&](const std::string& options) {
    BOOST_TEST((bytes_of(scheduler().print("changed", picture)) == convert(picture, options).out), options);
  };
  set_up("changed", {"--model", "351", "--ppd", ppd_path("351"), "-o", "ppi=120", "-o", "landscape"});
  check_prints_as("ppi=120 landscape");
  set_up("changed", {"-o", "ppi=100"});
  check_prints_as("ppi=100 landscape");
  set_up("changed", {"--ppd", ppd_path("351"), "--replace"});
  check_prints_as("");
}

BOOST_AUTO_TEST_CASE(setup_gives_a_released_queue_the_new_options_and_keeps_its_old_ones) {
  const std::string queue =
      scheduler().add_queue(SOURCE_DIR "/tests/released/ppd/centronics-351.ppd",
                            {"cpi=12", "LeftMargin=Custom.0.3in", "PageSize=Custom.6x4in"});
  const std::string document = OptionTrial{}.document();
  const std::string old = "cpi=12 LeftMargin=0.3in PageSize=Custom.6x4in";
  BOOST_TEST((bytes_of(scheduler().print(queue, document)) == convert(document, old).out));
  set_up(queue, {"-o", "TabWidth=3", "-o", "columns=2", "-o", "page-left=1in"});
  BOOST_TEST((bytes_of(scheduler().print(queue, document)) ==
              convert(document, old + " TabWidth=3 columns=2 page-left=1in").out));
}

BOOST_AUTO_TEST_SUITE_END()
