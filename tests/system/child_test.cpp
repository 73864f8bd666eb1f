#include "system/child.h"

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <chrono>
#include <thread>

#include "system/report.h"
#include "tests/support/background.h"
#include "tests/support/cannot_run.h"

using support::wait_until;

namespace {

bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

int spin() {
  for (volatile bool ever = true; ever;) {
  }
  return 0;
}

constexpr std::size_t megabyte = 1 << 20;

/// Empty if the work succeeds.
std::string refusal_of(const std::function<int()>& work, int seconds = centronics::most_seconds_a_page) {
  try {
    return centronics::Child(work, seconds).succeeded() ? "" : "it failed with no reason";
  } catch (const centronics::JobError& error) {
    return error.what();
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_child_keeps_to_its_time_limit_with_nobody_watching) {
  centronics::Child child(spin, 1);
  std::array<char, 1> nothing{};
  wait_until("the child's end", [&] {
    siginfo_t ending{};
    return waitid(P_ALL, 0, &ending, WEXITED | WNOHANG | WNOWAIT) == 0 && ending.si_pid != 0;
  });
  BOOST_TEST(child.read(nothing) == 0U);
  BOOST_CHECK_EXCEPTION(child.succeeded(), centronics::JobError, [](const auto& error) {
    return contains(error.what(), "more than 1 s for one page");
  });
}

BOOST_AUTO_TEST_CASE(a_child_that_hangs_without_working_is_stopped_too) {
  const std::string refusal = refusal_of(pause, 1);
  BOOST_TEST(contains(refusal, "more than 1 s for one page"), refusal);
}

BOOST_AUTO_TEST_CASE(the_time_limit_is_for_each_page_and_not_for_the_document) {
  constexpr int pages = 22;
  const auto write_pages = [] {
    for (int page = 0; page < pages; ++page) {
      std::this_thread::sleep_for(std::chrono::milliseconds(100));
      if (write(STDOUT_FILENO, "p", 1) != 1) return 1;
    }
    return 0;
  };
  centronics::Child child(write_pages, 2);
  int pages_read = 0;
  for (std::array<char, 1> page{}; child.read(page) == 1; ++pages_read) child.page_done();
  BOOST_TEST(pages_read == pages);
  BOOST_TEST(child.succeeded());
}

BOOST_AUTO_TEST_CASE(a_child_may_have_900_mb_of_memory_and_not_1025) {
#ifdef CENTRONICS_SANITIZED
  support::left_out("a build with sanitizers sets no limit on memory");
#elif defined(CENTRONICS_EMULATED)
  support::left_out("QEMU sets no limit on memory that is never touched");
#else
  const auto taking = [](std::size_t megabytes) {
    return refusal_of([=] {
      void* volatile untouched = operator new(megabytes * megabyte);
      operator delete(untouched);
      return 0;
    });
  };
  BOOST_TEST(taking(900) == "");
  BOOST_TEST(contains(taking(1025), "more than 1024 MB of memory"));
#endif
}

BOOST_AUTO_TEST_CASE(a_child_may_write_a_file_of_1024_mb_and_no_more) {
  // All but the last byte is a hole, which takes no room.
  const auto writing = [](std::size_t size) {
    return refusal_of([=] {
      const centronics::File file = centronics::File::temporary();
      return pwrite(file.descriptor(), "x", 1, static_cast<off_t>(size - 1)) == 1 ? 0 : 1;
    });
  };
  BOOST_TEST(writing(1024 * megabyte) == "");
  BOOST_TEST(contains(writing(1024 * megabyte + 1), "swells past 1024 MB"));
}
