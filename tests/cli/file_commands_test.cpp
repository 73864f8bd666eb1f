#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "tests/cli/fixture.h"

using namespace support;

namespace {

const PdfPage square{.content = "72 648 72 72 re f"};

}  // namespace

BOOST_AUTO_TEST_SUITE(file_commands)

BOOST_AUTO_TEST_CASE(pdf_and_postscript_convert_at_true_size) {
  for (const std::string& document :
       {make_pdf({square}), std::string("%!\n(noise) = 72 648 72 72 rectfill showpage\n")}) {
    for (const char* resolution : {"Resolution=288dpi", "Resolution=66x72dpi"}) {
      const Extent ink(print_cleanly({}, convert(document, resolution).out));
      BOOST_TEST((near(ink.left, 1) && near(ink.right, 2) && near(ink.top, 1) && near(ink.bottom, 2)));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_options_of_lp_apply) {
  const std::string pdf = make_pdf({square, square, square, square});
  BOOST_TEST(print_cleanly({}, convert(pdf, "page-ranges=2-3 copies=3").out).fed == 66);
  BOOST_TEST(print_cleanly({}, convert(pdf, "number-up=4").out).fed == 11);
  BOOST_TEST(print_cleanly({}, convert(pdf, "media=na_legal_8.5x14in").out).fed == 56);
  check_fails(convert(pdf, "page-ranges=9"), "page-ranges");
}

BOOST_AUTO_TEST_CASE(a_picture_prints_at_its_own_size) {
  const Extent ink(print_cleanly({}, convert("P5\n100 50\n255\n" + std::string(5000, 0), "ppi=50").out));
  BOOST_TEST((near(ink.right - ink.left, 2) && near(ink.bottom - ink.top, 1)));
}

BOOST_AUTO_TEST_CASE(bad_documents_get_one_message_and_no_output) {
  const std::string locked = output_of({"gs", "-q", "-sDEVICE=pdfwrite", "-sOwnerPassword=a",
                                        "-sUserPassword=b", "-o", "-", "-c", "showpage"});
  for (const auto& [document, words] :
       std::vector<std::pair<std::string, std::string>>{{"", "empty"},
                                                        {"%PDF-1.4\nrubbish", "damaged"},
                                                        {locked, "password"},
                                                        {"%!\nnosuchword", "undefined"},
                                                        {"\x89PNG\r\n\x1a\nrubbish", "picture is damaged"}}) {
    const Outcome outcome = convert(document);
    check_fails(outcome, words);
    BOOST_TEST(outcome.out.empty());
  }
  check_fails(convert("x", "", "354"), "351, 351-3");
  check_fails(centronics_command({"convert", "/no/such/file"}), "Cannot open /no/such/file");
}

BOOST_AUTO_TEST_CASE(postscript_cannot_read_the_users_files) {
  check_fails(convert("%!\n(" SOURCE_DIR "/LICENSE) (r) file showpage"), "invalidfileaccess");
  const TempFolder folder;
  check_fails(convert("%!\n(" + folder.write("secret", "secret") + ") (r) file showpage"),
              "invalidfileaccess");
}

BOOST_AUTO_TEST_CASE(printer_codes_are_not_dumped_on_a_terminal) {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  BOOST_TEST_REQUIRE((terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0));
  const std::string program = BUILD_DIR "/bin/centronics";
  check_fails(run({"sh", "-c", R"("$0" convert - > "$1")", program, ptsname(terminal)}, make_pdf({square})),
              "Redirect");
  close(terminal);
}

BOOST_AUTO_TEST_CASE(preview_draws_each_form_and_gives_the_time) {
  const TempFolder folder;
  const Outcome outcome =
      centronics_command({"preview", "-", "--output", folder.file("p.png")}, make_pdf({square, square}));
  BOOST_TEST(contains(outcome.out, "2 forms, estimated print time"));
  BOOST_TEST(read_file(folder.file("p-2.png")).starts_with("\x89PNG"));
  const Outcome raw =
      centronics_command({"preview", "-", "--output", folder.file("p.pdf")}, convert(make_pdf({square})).out);
  BOOST_TEST(raw.exit_code == 0);
  BOOST_TEST(read_file(folder.file("p.pdf")).starts_with("%PDF"));
}

BOOST_AUTO_TEST_CASE(the_document_is_never_overwritten) {
  const TempFolder folder;
  const std::string pdf = folder.write("a.pdf", make_pdf({square}));
  for (const char* command : {"convert", "preview"})
    check_fails(centronics_command({command, pdf, "--output", pdf}), "itself");
  BOOST_TEST(read_file(pdf) == make_pdf({square}));
}

BOOST_AUTO_TEST_CASE(explain_lists_commands_and_broken_rules) {
  const Outcome outcome = centronics_command({"explain", "-"}, "\x1b[66t\x1b%0!!\r");
  BOOST_TEST(contains(outcome.out, "ESC [ 66 t"));
  BOOST_TEST(contains(outcome.err, "broken rule"));
  BOOST_TEST(outcome.exit_code == 1);
}

BOOST_AUTO_TEST_SUITE_END()
