#include <deque>

#include "tests/app/fixture.h"
#include "tests/app/own_network.h"
#include "tests/app/visitor.h"
#include "tests/support/rasters.h"

using namespace support;

namespace {

using Message = AppServer::Message;

struct Shared : OwnNetwork {
  AppServer server{{"sharing=on"}};
  std::string host = fmt::format("192.0.2.1:{}", server.port());
  std::string uri = "ipp://" + host + "/ipp/print/Dots";

  Shared() { server.add_printer("virtual://paper"); }
};

/// The owner, and a stranger for each password that must be refused, all on another computer.
struct Afar : Shared {
  Visitor owner{"https://" + host, server.first_password()};
  std::deque<Visitor> strangers;

  Afar() {
    for (const auto& wrong : passwords_other_than(server.first_password()))
      strangers.emplace_back("https://" + host, wrong);
  }

  void check_only_owner_can(const Message& request, const Condition& done) const {
    BOOST_TEST_CONTEXT(ippOpString(ippGetOperation(request.get()))) {
      for (const Visitor& stranger : strangers) BOOST_TEST(stranger.send(request.get()).status == 401);
      BOOST_TEST(!done());
      owner.send(request.get());
      BOOST_TEST(done());
    }
  }
};

Message with(Message request, ipp_tag_t group, ipp_tag_t type, const char* name, const char* value) {
  ippAddString(request.get(), group, type, name, nullptr, value);
  return request;
}

Message to_system(ipp_op_t operation) {
  return with({ippNewRequest(operation), ippDelete}, IPP_TAG_OPERATION, IPP_TAG_URI, "system-uri",
              "ipp://localhost/ipp/system");
}

Message to_system(ipp_op_t operation, int printer_id) {
  Message request = to_system(operation);
  ippAddInteger(request.get(), IPP_TAG_OPERATION, IPP_TAG_INTEGER, "printer-id", printer_id);
  return request;
}

Message to_second_printer(ipp_op_t operation) {
  return with({ippNewRequest(operation), ippDelete}, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri",
              "ipp://localhost/ipp/print/Second");
}

Message creation_of_second_printer() {
  Message request = to_system(IPP_OP_CREATE_PRINTER);
  request = with(std::move(request), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "printer-service-type", "print");
  request = with(std::move(request), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "smi55357-driver", "centronics-703");
  request =
      with(std::move(request), IPP_TAG_OPERATION, IPP_TAG_URI, "smi55357-device-uri", "virtual://paper");
  return with(std::move(request), IPP_TAG_PRINTER, IPP_TAG_NAME, "printer-name", "Second");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(sharing)

BOOST_FIXTURE_TEST_CASE(other_computers_get_no_answer_until_sharing_is_on, OwnNetwork) {
  const AppServer server;
  constexpr int cannot_connect = 7;
  BOOST_TEST(curl({fmt::format("http://192.0.2.1:{}/", server.port())}).exit_code == cannot_connect);
}

BOOST_FIXTURE_TEST_CASE(anyone_may_print_and_look_after_jobs_without_tls, Shared) {
  const auto print = [&](const char* name, const std::string& document) {
    const Outcome outcome =
        run({"ipptool", "-t", "-f", server.folder().write(name, document), uri, "print-job.test"});
    BOOST_TEST(outcome.exit_code == 0, outcome.out << outcome.err);
  };
  print("note.txt", "from afar\n");
  BOOST_TEST(server.wait(1) == "completed");
  print("square.pwg",
        make_raster(raster_header(3, 3, 300, 300), {rectangle(1, 1, 1, 1)}, CUPS_RASTER_WRITE_PWG));
  BOOST_TEST(server.wait(2) == "completed");

  server.perform(IPP_OP_PAUSE_PRINTER);
  print("waiting.txt", "from afar\n");
  const Visitor stranger("http://" + host, std::nullopt);
  for (const auto& [operation, state] :
       {std::pair(IPP_OP_HOLD_JOB, "pending-held"), std::pair(IPP_OP_RELEASE_JOB, "pending"),
        std::pair(IPP_OP_CANCEL_JOB, "canceled")}) {
    stranger.send(server.request(operation, 3).get());
    BOOST_TEST(server.job_attribute(3, "job-state") == state);
  }
}

BOOST_FIXTURE_TEST_CASE(a_client_that_upgrades_to_tls_gets_it, Shared) {
  const std::unique_ptr<http_t, decltype(&httpClose)> connection(
      httpConnect2("192.0.2.1", server.port(), nullptr, AF_INET, HTTP_ENCRYPTION_REQUIRED, 1, 30000, nullptr),
      httpClose);
  BOOST_TEST(httpIsEncrypted(connection.get()) == 1);
  ippDelete(cupsDoRequest(connection.get(), server.request(IPP_OP_GET_JOBS).release(), "/ipp/print/Dots"));
  BOOST_TEST(cupsLastError() == IPP_STATUS_OK);
}

BOOST_FIXTURE_TEST_CASE(no_password_is_asked_for_or_taken_unencrypted, Shared) {
  const Visitor owner("http://" + host, server.first_password());
  BOOST_TEST(owner.get("/Dots/media").status == 301);
  BOOST_TEST(owner.get("/security").status == 307);
  BOOST_TEST(owner.send(server.request(IPP_OP_PAUSE_PRINTER).get()).status == 426);
  BOOST_TEST(owner.post("/Dots/", {"action=pause-printer"}).status == 307);
  BOOST_TEST(server.printer_attribute("printer-state") == "idle");
  BOOST_TEST(curl({"--output", "/dev/null", "--write-out", "%{redirect_url}",
                   "http://" + host + "/Dots/page.png?1-2"})
                 .out == "https://" + host + "/Dots/page.png?1-2");
  Visitor("https://" + host, server.first_password()).post("/Dots/", {"action=pause-printer"});
  BOOST_TEST(server.printer_attribute("printer-state") == "stopped");
}

BOOST_FIXTURE_TEST_CASE(only_the_right_password_administers_a_printer_by_ipp, Afar) {
  const Condition paused = printer_has(server, "printer-state", "stopped");
  check_only_owner_can(server.request(IPP_OP_PAUSE_PRINTER), paused);
  check_only_owner_can(server.request(IPP_OP_RESUME_PRINTER), std::not_fn(paused));
  check_only_owner_can(server.request(IPP_OP_PAUSE_PRINTER_AFTER_CURRENT_JOB), paused);
  for (const ipp_op_t operation : {IPP_OP_CANCEL_JOBS, IPP_OP_CANCEL_MY_JOBS})
    check_only_owner_can(server.request(operation),
                         job_is(server, server.submit("a\n", text_type), "canceled"));
  const Condition holding = printer_has(server, "printer-state-reasons", "hold-new-jobs");
  check_only_owner_can(server.request(IPP_OP_HOLD_NEW_JOBS), holding);
  check_only_owner_can(server.request(IPP_OP_RELEASE_HELD_NEW_JOBS), std::not_fn(holding));
  const Condition accepting = printer_has(server, "printer-is-accepting-jobs", "true");
  check_only_owner_can(server.request(IPP_OP_DISABLE_PRINTER), std::not_fn(accepting));
  check_only_owner_can(server.request(IPP_OP_ENABLE_PRINTER), accepting);
  check_only_owner_can(with(server.request(IPP_OP_SET_PRINTER_ATTRIBUTES), IPP_TAG_PRINTER, IPP_TAG_KEYWORD,
                            "centronics-cpi-default", "12"),
                       printer_has(server, "centronics-cpi-default", "12"));
}

BOOST_FIXTURE_TEST_CASE(only_the_right_password_administers_the_server_by_ipp, Afar) {
  const Condition paused = printer_has(server, "printer-state", "stopped");
  // PAPPL 1.3 pauses and resumes only the printer that is named.
  check_only_owner_can(to_system(IPP_OP_PAUSE_ALL_PRINTERS, 1), paused);
  check_only_owner_can(to_system(IPP_OP_RESUME_ALL_PRINTERS, 1), std::not_fn(paused));
  check_only_owner_can(to_system(IPP_OP_PAUSE_ALL_PRINTERS_AFTER_CURRENT_JOB, 1), paused);
  const Condition accepting = printer_has(server, "printer-is-accepting-jobs", "true");
  check_only_owner_can(to_system(IPP_OP_DISABLE_ALL_PRINTERS), std::not_fn(accepting));
  check_only_owner_can(to_system(IPP_OP_ENABLE_ALL_PRINTERS), accepting);
  check_only_owner_can(
      with(to_system(IPP_OP_SET_SYSTEM_ATTRIBUTES), IPP_TAG_SYSTEM, IPP_TAG_TEXT, "system-location", "Attic"),
      [&] { return contains(server.get("/"), "Attic"); });

  const Condition listed = lists(server, "printers", "Second");
  check_only_owner_can(creation_of_second_printer(), listed);
  check_only_owner_can(to_system(IPP_OP_DELETE_PRINTER, 2), std::not_fn(listed));
  owner.send(creation_of_second_printer().get());
  check_only_owner_can(to_second_printer(IPP_OP_CUPS_SET_DEFAULT), lists(server, "default", "Second"));
  check_only_owner_can(to_second_printer(IPP_OP_DELETE_PRINTER), std::not_fn(listed));

  const Message shutdown = to_system(IPP_OP_SHUTDOWN_ALL_PRINTERS);
  for (const Visitor& stranger : strangers) BOOST_TEST(stranger.send(shutdown.get()).status == 401);
  BOOST_TEST(owner.send(shutdown.get()).status == 200);
  wait_until("the server to stop", [&] { return owner.get("/").status == 0; });
}

BOOST_AUTO_TEST_SUITE_END()
