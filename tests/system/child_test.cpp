#include "system/child.h"

#include <sys/wait.h>

#include <array>
#include <boost/test/unit_test.hpp>

#include "system/report.h"
#include "tests/support/background.h"

using support::wait_until;

namespace {

bool contains(std::string_view text, std::string_view part) { return text.find(part) != text.npos; }

int spin() {
  for (volatile bool ever = true; ever;) {
  }
  return 0;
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
