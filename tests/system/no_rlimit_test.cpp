// Under SELinux, CUPS and its filters may not set limits. Nor can this program.

#include <sys/resource.h>
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <csignal>

#include "system/child.h"
#include "system/report.h"
#include "tests/support/cannot_run.h"

// A sanitizer calls it too, and would not start after an error.
extern "C" int setrlimit(int /*resource*/,
                         const rlimit* /*limits*/) noexcept(noexcept(getrlimit(0, nullptr))) {
  return 0;
}

namespace {

constexpr int past_the_limit = (centronics::most_megabytes + 1) << 20;

void check_stopped(const std::function<int()>& work, const std::string& words) {
  BOOST_CHECK_EXCEPTION(centronics::Child(work).succeeded(), centronics::JobError, [&](const auto& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  });
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_child_that_fills_too_much_memory_is_stopped) {
#ifdef CENTRONICS_SANITIZED
  support::left_out("a build with sanitizers sets no limit on memory");
#else
  check_stopped(
      [] {
        try {
          const std::string filled(past_the_limit, 'x');
          return pause() + filled.back();
        } catch (const std::bad_alloc&) {
          // The kernel has kept a limit after all.
          return 0;
        }
      },
      "more than 1024 MB of memory");
#endif
}

BOOST_AUTO_TEST_CASE(a_child_that_writes_too_large_a_file_is_stopped) {
  check_stopped(
      [] {
        std::signal(SIGXFSZ, SIG_IGN);
        const centronics::File file = centronics::File::temporary();
        return pwrite(file.descriptor(), "x", 1, past_the_limit) == 1 ? pause() : 0;
      },
      "swells past 1024 MB");
}

BOOST_AUTO_TEST_CASE(a_document_that_was_large_from_the_start_is_not_blamed) {
  const centronics::File document = centronics::File::temporary();
  BOOST_REQUIRE(ftruncate(document.descriptor(), past_the_limit) == 0);
  BOOST_TEST(centronics::Child([] { return usleep(300000); }).succeeded());
}
