#include <fmt/format.h>

#include <filesystem>
#include <sstream>

#include "filters/options/forms.h"
#include "filters/options/values.h"
#include "tests/app/fixture.h"
#include "tests/support/option_trials.h"

using namespace support;

namespace {

/// As docs/printer-app.md spells it.
std::string attribute_for(const std::string& option) {
  const std::string keyword = option.substr(0, option.find('='));
  if (!find_option(centronics::all_options(), keyword)->is_in_ppd() || keyword == "print-scaling")
    return option;
  if (find_option(centronics::all_options(), keyword)->group == centronics::findings_group ||
      keyword == "SelectPrinter" || keyword == "EscapeCodes" || keyword == "Barcodes")
    return "centronics-more=" + option;
  std::string name = "centronics";
  for (std::size_t at = 0; at < keyword.size(); ++at) {
    if (at == 0 || (std::isupper(keyword[at]) != 0 && std::isupper(keyword[at - 1]) == 0)) name += '-';
    name += keyword[at];
  }
  return centronics::lower_case(name) + option.substr(keyword.size());
}

/// The application, with a printer that writes to a file.
struct AppWithFile {
  AppServer server;
  std::string path = server.folder().write("printed.prn", "");

  explicit AppWithFile(const std::string& model) { server.add_printer("file://" + path, model); }

  /// All that has been printed since the last call.
  std::string bytes_after(int job) {
    BOOST_TEST(server.wait(job) == "completed", server.job_attribute(job, "job-state-message"));
    std::string bytes = read_file(path);
    std::filesystem::resize_file(path, 0);
    return bytes.erase(0, bytes.find_first_not_of('\0'));
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(options)

BOOST_AUTO_TEST_CASE(every_option_that_it_offers_has_the_effect_that_it_has_in_the_command) {
  // IPP's own attributes stand for the first five. No font can be named, and the last two need a port that
  // can pause.
  const std::set<std::string> left_out{"PageSize",     "media",       "LoadedForm",   "cupsPrintQuality",
                                       "Collate",      "Resolution",  "DownloadFont", "FontPinsFirst",
                                       "DarkPictures", "StoppingRows"};
  const TempFolder folder;
  std::map<std::string, AppWithFile> apps;
  for (const OptionTrial& trial : option_trials(folder)) {
    if (left_out.contains(trial.keyword)) continue;
    BOOST_TEST_CONTEXT(trial.option()) {
      const auto [found, is_new] = apps.try_emplace(trial.model, trial.model);
      AppWithFile& app = found->second;
      if (is_new) app.server.set({"media-ready=custom_4x5in_4x5in"});
      Options attributes;
      for (const std::string& option : trial.more) attributes.push_back(attribute_for(option));
      if (trial.keyword != "job-name") attributes.push_back(attribute_for(trial.option()));
      std::erase(attributes, "job-name=(stdin)");
      const int job = app.server.submit(trial.document(), "application/octet-stream", attributes,
                                        trial.keyword == "job-name" ? trial.value : "(stdin)");
      BOOST_TEST((app.bytes_after(job) == trial.wanted("Collate PageSize=" + trial_form)));
      BOOST_TEST(!contains(app.server.job_attribute(job, "job-state-message"), "no effect"));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_rarer_options_share_one_default) {
  AppWithFile app("351");
  app.server.set({"centronics-more-default=Rules=Dots SelectPrinter=True"});
  const std::string box = "┌─┐\n└─┘\n";
  BOOST_TEST((app.bytes_after(app.server.submit(box, text_type, {})) ==
              convert(box, "Rules=Dots SelectPrinter=True").out));
}

BOOST_AUTO_TEST_CASE(an_epson_job_is_translated_as_text_or_as_a_file_of_no_type) {
  AppWithFile app("351");
  const std::string job = "\x1b@\x1b-11200.50\x1b-0\r\n";
  for (const char* type : {text_type, "application/octet-stream"}) {
    const std::string bytes = app.bytes_after(app.server.submit(job, type, {}));
    BOOST_TEST((bytes == convert(job).out && !contains(bytes, "-1")), type);
  }
}

BOOST_AUTO_TEST_CASE(a_client_cannot_name_a_font_file) {
  AppWithFile app("353");
  const int job = app.server.submit("Text\n", text_type,
                                    {"centronics-download-font=/etc/passwd", "DownloadFont=/etc/passwd",
                                     "centronics-more=DownloadFont=/etc/passwd"});
  BOOST_TEST((app.bytes_after(job) == convert("Text\n", "", "353").out));
}

BOOST_AUTO_TEST_CASE(every_size_that_a_driverless_queue_gets_from_it_is_one_of_the_models_forms) {
  const AppWithFile app("351");
  Scheduler cups(BUILD_DIR);
  cups.client({LPADMIN, "-p", "everywhere", "-E", "-v", app.server.uri(), "-m", "everywhere"});
  wait_until("the queue's PPD",
             [&] { return contains(cups.client({"lpoptions", "-p", "everywhere"}), "IPP Everywhere"); });
  const std::string list = cups.client(
      {"sh", "-c", R"(sed -n 's/^.PageSize \([^:/]*\).*/\1/p' "${CUPS_SERVER%/*}/etc/ppd/everywhere.ppd")"});
  std::istringstream names(list);
  std::set<std::string> keywords;
  for (std::string name; names >> name;) {
    keywords.insert(
        keyword_of(centronics::default_model(), centronics::find_form(name).value_or(centronics::Form{})));
  }
  std::set<std::string> offered;
  for (const auto& form : centronics::forms_for(centronics::default_model())) offered.emplace(form.keyword);
  BOOST_TEST((keywords == offered), list);
}

BOOST_AUTO_TEST_SUITE_END()
