#include <boost/test/unit_test.hpp>

#include "tests/cups/fixture.h"
#include "tests/support/pdf.h"

using namespace through_cups;
using support::make_pdf;

namespace {

constexpr int letter_rows = 11 * rows_per_inch;

std::string good_document() { return make_pdf({{.content = box(72, 648, 72, 72)}}); }

void check_fails_and_prints_nothing(const support::Job& job) {
  BOOST_TEST_CONTEXT(job.log) {
    BOOST_TEST((job.state == "stopped" || job.state == "aborted"));
    // One error is the scheduler's own, and says only that a filter failed.
    BOOST_TEST(job.errors.size() >= 2U);
  }
  const Paper paper = emulate({job.bytes});
  BOOST_TEST(paper.dots.empty());
  BOOST_TEST(paper.glyphs.empty());
  BOOST_TEST(rows_fed(paper) == 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(failures)

BOOST_AUTO_TEST_CASE(a_damaged_pdf_fails_with_a_message_and_the_queue_goes_on) {
  const std::string queue = scheduler().add_queue(ppd_path("351"));
  check_fails_and_prints_nothing(scheduler().print(queue, good_document().substr(0, 40)));
  BOOST_TEST(!emulate({bytes_of(scheduler().print(queue, good_document()))}).dots.empty());
}

BOOST_AUTO_TEST_CASE(an_unknown_option_value_fails_with_a_message_that_names_it) {
  const support::Job job = scheduler().print(plain_queue(), good_document(), {"EndOfJob=Shred"});
  check_fails_and_prints_nothing(job);
  BOOST_TEST(job.errors.at(0).find("Shred") != std::string::npos, job.errors.at(0));
}

BOOST_AUTO_TEST_CASE(after_a_cancel_the_next_job_prints_cleanly_at_the_top_of_a_form) {
  // Far more than the pipe to the backend holds, so the filter is in mid-page when the cancel comes.
  constexpr int pages = 10;
  const std::string queue = scheduler().add_queue(ppd_path("351"), {}, "capture:/stall");
  const int id = scheduler().submit(
      queue, make_pdf(std::vector<support::PdfPage>(pages, {.content = "0.5 g\n" + box(36, 36, 540, 720)})));
  scheduler().wait_for_stall(id);
  scheduler().cancel(id);
  const support::Job cancelled = scheduler().wait(id);
  BOOST_TEST(cancelled.state == "canceled");

  const Paper alone = emulate({cancelled.bytes});
  BOOST_TEST(!alone.dots.empty());
  BOOST_TEST(rows_fed(alone) <= 3 * letter_rows);
  BOOST_TEST(rows_fed(alone) % letter_rows == 0);
  BOOST_TEST(emulate({cancelled.bytes, "Plain\r\n"}).glyphs.size() == 5U);

  const std::string next = bytes_of(scheduler().print(plain_queue(), good_document()));
  BOOST_CHECK(forms_of(emulate({cancelled.bytes, next})).back().dots == only_form(emulate({next})).dots);
}

BOOST_AUTO_TEST_SUITE_END()
