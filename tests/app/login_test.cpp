#include <array>
#include <deque>
#include <future>
#include <set>

#include "tests/app/fixture.h"
#include "tests/app/visitor.h"

using namespace support;

namespace {

Options shared_on_loopback() { return {"sharing=on", "listen-hostname=localhost"}; }

std::string origin_of(const AppServer& server) { return fmt::format("http://localhost:{}", server.port()); }

bool logs_in(const AppServer& server, const std::optional<std::string>& password) {
  return contains(Visitor(origin_of(server), password).get("/Dots/media").body, "ready0-size");
}

void check_only_password(const AppServer& server, const std::string& right) {
  for (const auto& wrong : passwords_other_than(right))
    BOOST_TEST(!logs_in(server, wrong), "let in: " << wrong.value_or("no password"));
  BOOST_TEST(logs_in(server, right));
}

Options new_password(const std::string& old, const std::string& fresh) {
  return {"old_password=" + old, "new_password=" + fresh, "new_password2=" + fresh};
}

/// A shared server, its owner, and a stranger for each password that must be refused.
struct Guarded {
  AppServer server{shared_on_loopback()};
  std::string password = server.first_password();
  Visitor owner = welcome_owner();
  std::deque<Visitor> strangers;

  Guarded() {
    for (const auto& wrong : passwords_other_than(password)) strangers.emplace_back(origin_of(server), wrong);
  }

  [[nodiscard]] Visitor welcome_owner() const {
    server.add_printer("virtual://paper");
    return {origin_of(server), password};
  }

  void check_only_owner_can(const std::string& path, const Options& fields, const Condition& done) const {
    BOOST_TEST_CONTEXT(path << ' ' << (fields.empty() ? "" : fields.front())) {
      for (const Visitor& stranger : strangers) BOOST_TEST(stranger.post(path, fields).status == 401);
      BOOST_TEST(!done());
      owner.post(path, fields);
      BOOST_TEST(done());
    }
  }

  [[nodiscard]] Condition shows(const std::string& path, const std::string& words) const {
    return [=, this] { return contains(owner.get(path).body, words); };
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(login)

BOOST_FIXTURE_TEST_CASE(only_the_right_password_changes_settings_and_printers, Guarded) {
  check_only_owner_can("/config", {"location=Attic"}, shows("/", "Attic"));
  check_only_owner_can("/logs", {"log_level=Errors"}, shows("/logs", R"(value="Errors" selected)"));
  check_only_owner_can("/Dots/config", {"location=Cellar"},
                       printer_has(server, "printer-location", "Cellar"));
  check_only_owner_can("/Dots/media", {"ready0-size=iso_a4_210x297mm", "ready0-type=stationery"},
                       printer_has(server, "media-ready", "iso_a4_210x297mm"));
  check_only_owner_can("/Dots/printing", {"centronics-cpi=12"},
                       printer_has(server, "centronics-cpi-default", "12"));
  check_only_owner_can("/addprinter",
                       {"printer_name=Second", "driver_name=centronics-703", "device_uri=virtual://paper"},
                       lists(server, "printers", "Second"));
  check_only_owner_can("/Second/", {"action=set-as-default"}, lists(server, "default", "Second"));
  check_only_owner_can("/Second/delete", {}, std::not_fn(lists(server, "printers", "Second")));
}

BOOST_FIXTURE_TEST_CASE(only_the_right_password_controls_the_queue, Guarded) {
  check_only_owner_can("/Dots/", {"action=pause-printer"}, printer_has(server, "printer-state", "stopped"));
  check_only_owner_can("/Dots/", {"action=print-test-page"}, [&] { return !server.job_ids("all").empty(); });
  check_only_owner_can("/Dots/jobs", {"action=hold-job", "job-id=1"}, job_is(server, 1, "pending-held"));
  check_only_owner_can("/Dots/jobs", {"action=release-job", "job-id=1"}, job_is(server, 1, "pending"));
  check_only_owner_can("/Dots/jobs", {"action=cancel-job", "job-id=1"}, job_is(server, 1, "canceled"));
  check_only_owner_can("/Dots/cancelall", {}, job_is(server, server.submit("text\n", text_type), "canceled"));
  const Condition holding = printer_has(server, "printer-state-reasons", "hold-new-jobs");
  check_only_owner_can("/Dots/", {"action=hold-new-jobs"}, holding);
  check_only_owner_can("/Dots/", {"action=release-held-new-jobs"}, std::not_fn(holding));
  check_only_owner_can("/Dots/", {"action=resume-printer"}, printer_has(server, "printer-state", "idle"));
}

BOOST_FIXTURE_TEST_CASE(only_the_right_password_shows_printed_pages_and_the_log, Guarded) {
  BOOST_TEST(server.wait(server.submit("private\n", text_type)) == "completed");
  for (const auto& [path, words] : {std::pair("/Dots/page.png?1-1", "PNG"), std::pair("/Dots/paper", "Job 1"),
                                    std::pair("/logfile.txt", "Starting system")}) {
    for (const Visitor& stranger : strangers) BOOST_TEST(!contains(stranger.get(path).body, words), path);
    BOOST_TEST(contains(owner.get(path).body, words), path);
  }
  const Outcome by_socket_file =
      curl({"--unix-socket", server.socket_file(), "http://localhost/Dots/page.png?1-1"});
  BOOST_TEST(by_socket_file.out.starts_with("401"));
}

BOOST_FIXTURE_TEST_CASE(changing_the_password_takes_the_old_one_and_outlasts_a_restart, Guarded) {
  const std::string chosen = "Größe: 12 & 3%";
  for (const Visitor& stranger : strangers) stranger.post("/security", new_password(password, chosen));
  for (const auto& wrong : passwords_other_than(password))
    owner.post("/security", new_password(wrong.value_or(""), chosen));
  for (const char* weak : {"", "Short1", "nocapital1", "NOSMALL12", "NoDigitHere"})
    owner.post("/security", new_password(password, weak));
  owner.post("/security", {"old_password=" + password, "new_password=" + chosen, "new_password2=Another123"});
  Options from_another_site = new_password(password, chosen);
  from_another_site.emplace_back("session=forged");
  owner.post("/security", from_another_site);
  BOOST_TEST(!logs_in(server, chosen));
  BOOST_TEST(logs_in(server, password));

  owner.post("/security", new_password(password, chosen));
  BOOST_TEST(owner.get("/Dots/media").status == 401);
  BOOST_TEST(!std::filesystem::exists(server.folder().file("first-password")));
  server.set({"centronics-cpi-default=12"});
  server.wait_for_saved("centronics-cpi-default 12");
  server.kill_and_restart();
  check_only_password(server, chosen);
}

BOOST_AUTO_TEST_CASE(without_sharing_the_pages_are_open_until_a_password_is_set) {
  const AppServer server;
  server.add_printer("virtual://paper");
  BOOST_TEST(logs_in(server, std::nullopt));
  Visitor(origin_of(server), std::nullopt).post("/security", new_password("", "Fanfold132"));
  check_only_password(server, "Fanfold132");
}

// Version 0.1.0 wrote these files, on PAPPL 1.3.1.
BOOST_AUTO_TEST_CASE(passwords_that_the_first_release_stored_still_work) {
  AppServer server(shared_on_loopback());
  for (const auto& [file, password] : {std::pair("first-password.state", "t3654yrwr27k992a"),
                                       std::pair("chosen-password.state", "Größe: 12 & 3%")}) {
    server.kill_and_restart(read_file(std::string(SOURCE_DIR "/tests/released/state/") + file));
    check_only_password(server, password);
  }
}

BOOST_AUTO_TEST_CASE(a_forgotten_password_is_replaced_by_deleting_its_line) {
  AppServer server(shared_on_loopback());
  std::string state = read_file(SOURCE_DIR "/tests/released/state/chosen-password.state");
  const std::size_t line = state.find("\nPassword ");
  server.kill_and_restart(state.erase(line, state.find('\n', line + 1) - line));
  check_only_password(server, server.first_password());
}

// A browser opens two connections at its first visit, which is when the certificate is made.
BOOST_AUTO_TEST_CASE(first_visitors_who_come_at_once_all_get_the_same_certificate) {
  const AppServer server(shared_on_loopback());
  const auto certificate = [&]() -> std::string {
    const std::unique_ptr<http_t, decltype(&httpClose)> connection(
        httpConnect2("127.0.0.1", server.port(), nullptr, AF_INET, HTTP_ENCRYPTION_ALWAYS, 1, 30000, nullptr),
        httpClose);
    cups_array_t* chain = nullptr;
    if (!connection || httpCopyCredentials(connection.get(), &chain) != 0) return "";
    const auto* first = static_cast<const http_credential_t*>(cupsArrayFirst(chain));
    std::string bytes(static_cast<const char*>(first->data), first->datalen);
    httpFreeCredentials(chain);
    return bytes;
  };
  std::array<std::future<std::string>, 6> visits;
  for (auto& visit : visits) visit = std::async(std::launch::async, certificate);
  std::set<std::string> seen;
  for (auto& visit : visits) seen.insert(visit.get());
  seen.insert(certificate());
  BOOST_TEST(seen.size() == 1U);
  BOOST_TEST(!seen.contains(""));
}

BOOST_AUTO_TEST_SUITE_END()
