#include <boost/test/unit_test.hpp>

#include "tests/cli/fixture.h"
#include "tests/cups/fixture.h"
#include "tests/support/images.h"

using namespace through_cups;
using namespace std::string_literals;
using support::contains;

namespace {

support::Picture flag() { return support::blocks({"bcb", "baa"}, {"\xFF", "\0"s, "\x80"}); }

void check_same_paper(const std::string& file, const support::Options& options = {}, int copies = 1) {
  std::string written = "copies=" + std::to_string(copies);
  for (const std::string& option : options) written += " " + option;
  BOOST_TEST_CONTEXT(file.substr(1, 3) << " " << written) {
    const Paper paper = print(file, options, copies);
    BOOST_TEST(!paper.dots.empty());
    BOOST_TEST((paper == support::paper_from(file, written)));
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(images)

BOOST_AUTO_TEST_CASE(lp_and_convert_give_the_same_paper) {
  check_same_paper(support::make_jpeg(flag(), {.orientation = 6}));
  check_same_paper(support::make_jpeg(flag(), {.dpi_across = 0}), {"landscape", "ppi=30"});
  check_same_paper(support::make_png(flag(), {.transparent = 0x80}),
                   {"orientation-requested=5", "fit-to-page"});
  check_same_paper("P5\n48 32\n255\n" + flag().samples, {"print-scaling=fit"});
}

BOOST_AUTO_TEST_CASE(a_tiffs_pages_are_selected_and_copied_once) {
  const support::Picture spot = support::blocks({"a"}, {"\0"s});
  check_same_paper(support::make_tiff({spot, flag(), spot}), {"page-ranges=2-3", "Collate=True"}, 2);
}

BOOST_AUTO_TEST_CASE(a_703_says_that_it_has_no_graphics) {
  const support::Job job =
      scheduler().print(scheduler().add_queue(ppd_path("703")), support::make_png(flag()));
  BOOST_TEST_REQUIRE(!job.errors.empty(), job.log);
  BOOST_TEST(contains(job.errors[0], "has no graphics"));
}

BOOST_AUTO_TEST_CASE(without_imagetocentronics_the_same_ppd_prints_by_cupss_own_filters) {
  const support::TempFolder build;
  std::filesystem::create_directory(build.path() / "bin");
  for (const std::string filter : {"bin/pdftocentronics", "bin/rastertocentronics", "bin/texttocentronics"})
    std::filesystem::create_symlink(BUILD_DIR "/" + filter, build.path() / filter);
  support::Scheduler without(build.path());
  const support::Job job =
      without.print(without.add_queue(ppd_path("351")), support::make_png(flag()), {"ppi=50"});
  BOOST_TEST(!emulate({bytes_of(job)}).dots.empty());
}

BOOST_AUTO_TEST_SUITE_END()
