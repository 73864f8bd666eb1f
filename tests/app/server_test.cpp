#include <fstream>
#include <future>

#include "tests/app/fixture.h"
#include "tests/support/rasters.h"

using namespace support;

namespace {

void wait_for_reason(const AppServer& server, const std::string& reason) {
  wait_until(reason, [&] { return contains(server.printer_attribute("printer-state-reasons"), reason); });
}

/// Debian ships ipptool's tests without their documents, so small ones stand in for them.
void make_documents_for(const std::string& test, const TempFolder& folder) {
  const std::string pdf = one_page(text(72, 700, 10, "page"));
  const std::string jpeg = output_of({"gs", "-q", "-sDEVICE=jpeggray", "-g8x8", "-o", "-", "-c", "showpage"});
  const auto raster = [](cups_cspace_t space, unsigned depth) {
    return make_raster(raster_header(3, 1, 300, 300, space, depth), {rectangle(0, 0, 0.1, 0.05)},
                       CUPS_RASTER_WRITE_PWG);
  };
  const std::string black = raster(CUPS_CSPACE_K, 1);
  const std::string grey = raster(CUPS_CSPACE_SW, 8);
  std::ifstream lines("/usr/share/cups/ipptool/" + test);
  for (std::string word, name; lines >> word;) {
    if (word != "FILE" || !(lines >> name) || name.starts_with('$')) continue;
    std::filesystem::create_directories((folder.path() / name).parent_path());
    folder.write(name, name.ends_with(".pdf")    ? pdf
                       : name.ends_with(".ps")   ? "%!\nshowpage\n"
                       : name.ends_with(".jpg")  ? jpeg
                       : contains(name, "black") ? black
                                                 : grey);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(server)

BOOST_AUTO_TEST_CASE(every_model_has_a_driver_that_prints_to_the_virtual_printer) {
  const AppServer server;
  const std::string listed = server.command({"drivers"}).out;
  BOOST_TEST(count_of(listed, "\n") == 7);
  for (const centronics::Model& model : centronics::all_models()) {
    BOOST_TEST(contains(listed, fmt::format("centronics-{} ", model.id)));
    server.add_printer("virtual://paper", std::string(model.id));
    const int job = server.submit("HELLO\n", text_type, {"media=oe_4x1.5_4x1.5in"});
    BOOST_TEST(server.wait(job) == "completed",
               model.id << ": " << server.job_attribute(job, "job-state-message"));
    BOOST_TEST(server.get("/Dots/page.png?1-1").starts_with("\x89PNG"));
    BOOST_TEST(server.command({"default", "-d", "Dots"}).exit_code == 0);
    BOOST_TEST(server.command({"delete", "-d", "Dots"}).exit_code == 0);
  }
}

// It includes ipp-2.0.test, which includes ipp-1.1.test.
BOOST_FIXTURE_TEST_CASE(ipptool_passes_the_ipp_everywhere_test, AppWithPrinter) {
  const TempFolder documents;
  for (const char* test : {"ipp-1.1.test", "ipp-everywhere.test"}) make_documents_for(test, documents);
  const Outcome outcome = run({"env", "-C", documents.path(), "ipptool", "-tI", "-f", "document-letter.pdf",
                               server.uri(), "ipp-everywhere.test"});
  BOOST_TEST(outcome.exit_code == 0, outcome.out << outcome.err);
  BOOST_TEST(count_of(outcome.out, "[PASS]") > 60, outcome.out);
  BOOST_TEST(!paper().dots.empty());
}

BOOST_FIXTURE_TEST_CASE(twenty_jobs_sent_at_once_each_print_whole, AppWithPrinter) {
  const auto text_of = [](int job) { return fmt::format("Job {}\n", job) + numbered_lines(2); };
  std::vector<std::future<int>> jobs;
  jobs.reserve(20);
  for (int job = 0; job < 20; ++job)
    jobs.push_back(
        std::async(std::launch::async, [&, job] { return server.submit(text_of(job), text_type); }));
  for (auto& job : jobs) BOOST_TEST(server.wait(job.get()) == "completed");
  const std::string printed = printer.switch_off();
  for (int job = 0; job < 20; ++job) BOOST_TEST(count_of(printed, text_bytes(text_of(job))) == 1);
  BOOST_TEST(near(print_cleanly({}, printed).fed, 220));
}

BOOST_AUTO_TEST_CASE(paper_out_is_the_printers_state_and_the_job_then_resumes) {
  AppWithPrinter app({"--speed", "1000", "--paper-out-after", "1"});
  const std::string text = "first\f" + numbered_lines(50);
  const int job = app.server.submit(text, text_type);
  wait_for_reason(app.server, "media-empty");
  BOOST_TEST(app.server.job_attribute(job, "job-state") == "processing");
  BOOST_TEST(contains(app.server.get("/Dots/"), "Out of paper"));
  app.printer.reload();
  BOOST_TEST(app.server.wait(job) == "completed");
  BOOST_TEST(app.server.printer_attribute("printer-state-reasons") == "none");
  BOOST_TEST((app.printer.switch_off() == text_bytes(text)));
}

BOOST_FIXTURE_TEST_CASE(an_idle_printer_shows_that_it_is_out_of_paper, AppWithPrinter) {
  printer.program().signal(SIGUSR1);
  wait_for_reason(server, "media-empty");
  printer.reload();
  wait_for_reason(server, "none");
  BOOST_TEST(printer.switch_off().empty());
}

BOOST_AUTO_TEST_CASE(a_job_waits_for_a_port_that_is_not_there) {
  const AppServer server;
  const std::string port = server.folder().file("port");
  server.add_printer("centronics:" + port);
  const int job = server.submit("late\n", text_type);
  wait_until("the cause", [&] { return contains(server.job_attribute(job, "job-state-message"), port); });
  wait_for_reason(server, "offline");
  VirtualPrinter printer({"--speed", "1000", "--link", port});
  BOOST_TEST(server.wait(job) == "completed");
  BOOST_TEST((printer.switch_off() == text_bytes("late\n")));
}

BOOST_FIXTURE_TEST_CASE(after_a_cancel_the_next_job_starts_a_form, AppWithPrinter) {
  const int job = server.submit(numbered_lines(600), text_type);
  printer.wait_for_bytes(500);
  server.cancel(job);
  BOOST_TEST(server.wait(job) == "canceled");
  print("Z\n", text_type);
  const std::string printed = printer.switch_off();
  BOOST_TEST(printed.size() < 20000U);
  check_next_job_starts_a_form(printed, text_bytes("Z\n"));
}

BOOST_FIXTURE_TEST_CASE(jobs_cancelled_as_they_start_do_not_stop_the_server, AppWithPrinter) {
  for (int round = 0; round < 10; ++round) {
    const int job = server.submit(numbered_lines(200), text_type);
    server.cancel(job);
    BOOST_TEST(server.wait(job) == "canceled");
  }
  print("Z\n", text_type);
  BOOST_TEST(printer.switch_off().ends_with(text_bytes("Z\n")));
}

BOOST_AUTO_TEST_CASE(a_harmful_350_frame_is_not_sent_even_to_a_file) {
  const AppServer server;
  const std::string file = server.folder().write("printed", "");
  server.add_printer("file://" + file, "350");
  std::string frames = convert("A\n", "", "350").out;
  BOOST_TEST(server.wait(server.submit(frames, "application/vnd.centronics")) == "completed");
  BOOST_TEST((read_file(file) == frames));
  server.folder().write("printed", "");
  frames[0x300] = frames[0x301] = '\xFF';
  BOOST_TEST(server.wait(server.submit(frames, "application/vnd.centronics")) == "aborted");
  BOOST_TEST(read_file(file).empty());
}

BOOST_AUTO_TEST_CASE(printers_settings_and_waiting_jobs_outlast_a_kill) {
  AppServer server;
  const std::string port = server.folder().file("port");
  server.add_printer("centronics:" + port);
  server.set({"centronics-cpi-default=12", "centronics-copies-default=2", "print-quality-default=3",
              "media-ready=iso_a4_210x297mm"});
  const int interrupted = server.submit("first\n", text_type);
  wait_until("the job to start",
             [&] { return server.job_attribute(interrupted, "job-state") == "processing"; });
  const int waiting =
      server.submit("second\n", text_type, {}, "a \"quoted\" #name\n</Printer>" + std::string(3000, 'x'));
  server.wait_for_saved("filename=", 2);
  server.kill_and_restart();
  VirtualPrinter printer({"--speed", "1000", "--link", port});
  BOOST_TEST(server.printer_attribute("media-ready") == "iso_a4_210x297mm");
  BOOST_TEST(server.wait(waiting) == "completed");
  BOOST_TEST(server.job_attribute(interrupted, "job-state") == "pending-held");
  BOOST_TEST((printer.switch_off() == convert("second\n", "cpi=12 copies=2 PageSize=A4").out));
}

BOOST_AUTO_TEST_CASE(a_damaged_state_is_refused_by_its_line_and_left_as_it_is) {
  const std::string whole = read_file(SOURCE_DIR "/tests/released/state/chosen-password.state");
  const auto with = [&](const std::string& from, const std::string& to) {
    return std::string(whole).replace(whole.find(from), from.size(), to);
  };
  AppServer server;
  for (const auto& [state, place] :
       {std::pair(with("print-quality-default normal", "print-quality-default"), "line 19."),
        std::pair(with("requested-default none", "requested-default"), "line 16."),
        std::pair(with("centronics-351", "centronics-999"), "line 7."),
        std::pair(with(" did=", " "), "line 7."), std::pair(with("<Printer", "Printer"), "line 43."),
        std::pair(whole.substr(0, whole.find("Jobs 100")), "line 10."),
        std::pair(std::string(whole.size(), '\0'), "line 1.")}) {
    std::string complaint;
    try {
      server.kill_and_restart(state);
    } catch (const std::runtime_error& error) {
      complaint = error.what();
    }
    BOOST_TEST(contains(complaint, std::string(place) + " Mend it"), place << ' ' << complaint);
    BOOST_TEST((read_file(server.folder().file("state")) == state));
  }
  // An editor may drop the space that ends a line, and change its end.
  server.kill_and_restart(with("ranges-default \n", "ranges-default\r\n"));
  BOOST_TEST(server.printer_attribute("printer-name") == "Dots");
}

BOOST_AUTO_TEST_CASE(a_jobs_name_stays_text_on_every_page) {
  const AppServer server;
  server.add_printer("virtual://paper");
  const std::string name = "<script>alert(1)</script>\" --model 9";
  BOOST_TEST(server.wait(server.submit("text\n", text_type, {"centronics-prettyprint=true"}, name)) ==
             "completed");
  for (const char* page : {"/Dots/", "/Dots/jobs", "/Dots/paper"}) {
    const std::string html = server.get(page);
    BOOST_TEST(contains(html, "&lt;script"), page);
    BOOST_TEST(!contains(html, "<script>alert"), page);
  }
}

BOOST_AUTO_TEST_CASE(other_addresses_need_sharing_to_be_turned_on) {
  const AppServer server;
  const Outcome outcome = server.command({"server", "-o", "state-directory=" + server.folder().file("other"),
                                          "-o", "listen-hostname=192.0.2.1"});
  BOOST_TEST(outcome.exit_code == 1);
  BOOST_TEST(contains(outcome.err, "sharing=on"));
}

BOOST_AUTO_TEST_SUITE_END()
