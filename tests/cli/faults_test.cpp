#include <fmt/format.h>

#include <csignal>
#include <filesystem>

#include "tests/cli/fixture.h"
#include "tests/support/background.h"
#include "tests/support/cannot_run.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

const std::string program = BUILD_DIR "/bin/centronics";

/// False for one that has ended, even if nobody has waited for it.
bool is_running(const std::string& id) {
  const std::string status = run({"cat", "/proc/" + id + "/stat"}).out;
  return !status.empty() && !contains(status, ") Z ");
}

std::string children_of(pid_t id) { return run({"cat", fmt::format("/proc/{0}/task/{0}/children", id)}).out; }

}  // namespace

BOOST_AUTO_TEST_SUITE(faults)

BOOST_AUTO_TEST_CASE(a_pdf_that_only_ghostscript_refuses_is_repaired) {
  const std::string sound = one_page(text(72, 700, 10, "Mended"));
  std::string info_is_the_page_tree = sound;
  info_is_the_page_tree.insert(sound.rfind("/Root"), "/Info 2 0 R ");
  const std::string no_table = sound.substr(0, sound.find("xref")) + "trailer << /Root 1 0 R >>\n";
  for (const std::string& document : {info_is_the_page_tree, no_table})
    BOOST_TEST((convert(document).out == convert(sound).out));
  BOOST_TEST(reading_of(paper_from(no_table)) == "Mended");
}

BOOST_AUTO_TEST_CASE(a_pdf_that_forbids_printing_says_so_and_one_that_allows_it_prints) {
  const auto locked = [](const char* permissions) {
    return output_of({"gs", "-q", "-sDEVICE=pdfwrite", "-sOwnerPassword=a", permissions, "-o", "-", "-c",
                      "/Courier 12 selectfont 72 700 moveto (Open) show showpage"});
  };
  check_fails(convert(locked("-dPermissions=-64")), "forbidden printing");
  BOOST_TEST(reading_of(paper_from(locked("-dPermissions=-60"))) == "Open");
}

BOOST_AUTO_TEST_CASE(a_full_temporary_folder_is_named_as_the_cause) {
  const TempFolder folder;
  const std::string small = folder.file("small");
  std::filesystem::create_directory(small);
  const std::vector<std::string> isolated{"unshare", "--mount", "--map-root-user", "sh", "-ec"};
  const auto with_room = [&](const char* kilobytes, const std::string& command) {
    std::vector<std::string> argv = isolated;
    argv.insert(argv.end(),
                {R"(mount -t tmpfs -o size=64k none "$1"; head -c "$2"k /dev/zero >"$1/filler"; )" + command,
                 program, small, std::to_string(64 - std::stoi(kilobytes)), folder.file("document")});
    return run(argv, {}, {{"TMPDIR", small}});
  };
  if (with_room("0", "true").exit_code != 0) return cannot_run("it needs a mount namespace");
  const std::string long_pdf = one_page(text(72, 700, 10, "Words") + std::string(20000, ' '));
  for (const std::string& document : {long_pdf, std::string("%!\n0 0 9 9 rectfill showpage\n")}) {
    folder.write("document", document);
    for (const char* room : {"0", "4"})
      check_fails(with_room(room, R"(exec "$0" convert "$3")"),
                  "temporary folder " + small + ": No space left");
  }
}

BOOST_AUTO_TEST_CASE(a_child_ends_with_a_parent_that_is_killed_and_leaves_no_folder) {
  const TempFolder folder;
  const TempFolder temporary;
  Background parent({"/usr/bin/env", "TMPDIR=" + temporary.path().string(), program, "convert",
                     folder.write("endless.ps", "%!\n{} loop\n")});
  std::string child;
  wait_until("the child", [&] { return !(child = children_of(parent.id())).empty(); });
  child.pop_back();
  BOOST_TEST(is_running(child));
  parent.signal(SIGKILL);
  wait_until("the child's end", [&] { return !is_running(child); });
  BOOST_TEST(std::filesystem::is_empty(temporary.path()));
}

BOOST_AUTO_TEST_CASE(unknown_and_idle_options_get_a_warning_from_the_command_and_none_from_a_filter) {
  const std::string options = "PageSise=A4 GraphicsMode=APA Dither=Photo cpi=12 landscape";
  const Outcome outcome = convert("Text\n", options);
  BOOST_TEST(outcome.err ==
             "centronics: warning: The option Dither has no effect on plain text. Leave it out.\n"
             "centronics: warning: The option GraphicsMode has no effect on the 351. Check --model, or leave "
             "it out.\n"
             "centronics: warning: There is no option PageSise, so it is ignored. Did you mean PageSize?\n");
  BOOST_TEST(contains(convert(one_page(""), "cpi=12").err, "cpi has no effect on PDF or PostScript"));
  const Outcome filtered =
      run_filter("texttocentronics", "text/plain", "Text\n", options + " job-uuid=1 sides=one-sided");
  BOOST_TEST(!contains(filtered.err, "WARNING"));
  BOOST_TEST((filtered.out == outcome.out));
}

BOOST_AUTO_TEST_SUITE_END()
