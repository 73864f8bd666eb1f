#include "tests/cli/fixture.h"
#include "tests/support/cannot_run.h"
#include "tests/support/reading.h"

using namespace support;

namespace {

/// A page of so many characters: a word, and then spaces.
PdfPage page_of(int characters) {
  constexpr int most_a_line = 500;
  PdfPage page{288, 216, text(36, 190, 12, "Words")};
  for (int left = characters - 5, y = 170; left > 0; left -= most_a_line, --y)
    page.content += text(0, y, 2, std::string(std::min(left, most_a_line), ' '));
  return page;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(pdf_limits)

BOOST_AUTO_TEST_CASE(a_page_of_over_60000_characters_prints_as_dots_and_the_next_of_60000_as_type) {
  const auto paper = paper_from(make_pdf({page_of(60'001), page_of(60'000)}), "PageSize=Custom.4x3in");
  BOOST_TEST(dots_in(paper, 0, 0, 4, 3) > 50);
  BOOST_TEST(only_word(paper, "Words").top > 3);
  BOOST_TEST(dots_in(paper, 0, 3, 4, 6) == 0);
}

BOOST_AUTO_TEST_CASE(a_document_that_asks_for_over_1024_mb_is_refused_with_that_reason) {
#ifdef CENTRONICS_SANITIZED
  left_out("a build with sanitizers sets no limit on memory");
#else
  const Outcome outcome = convert("%!\n[ 70 { 16000000 string } repeat ] 0 0 9 9 rectfill showpage\n");
  check_fails(outcome, "more than 1024 MB of memory");
  BOOST_TEST(outcome.out.empty());
#endif
}

BOOST_AUTO_TEST_CASE(the_dev_fd_of_macos_gives_the_same_bytes_and_leaves_no_copy_behind) {
  std::vector<PdfPage> pages(12);
  for (std::size_t at = 0; at < pages.size(); ++at)
    pages[at] = {288, 216, text(36, 190, 12, "Page " + std::to_string(at)) + std::string(20'000, ' ')};
  for (const std::string& document : {make_pdf(pages), std::string("%!\n0 0 90 90 rectfill showpage\n")}) {
    const TempFolder folder;
    Environment apple = with_apple_dev_fd(BUILD_DIR);
    apple["TMPDIR"] = folder.path();
    const Outcome outcome = run({BUILD_DIR "/bin/centronics", "convert", "-"}, document, apple);
    BOOST_TEST(!contains(outcome.err, "centronics: "), outcome.err);
    BOOST_TEST((outcome.out == convert(document).out));
    BOOST_TEST(std::filesystem::is_empty(folder.path()));
  }
}

BOOST_AUTO_TEST_SUITE_END()
