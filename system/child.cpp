#include "system/child.h"

#include <fmt/format.h>
#include <poll.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <utility>
#include <vector>

#include "system/cancel.h"
#include "system/report.h"

namespace centronics {
namespace {

constexpr rlim_t most_bytes = rlim_t{most_megabytes} << 20;

/// An exit code, after which the last line of the messages is for the user.
constexpr int refused = 121;

/// Where this is denied, the watchdog keeps the limit.
void limit(int resource, rlim_t most) {
  const rlimit value{most, most};
  setrlimit(resource, &value);
}

[[noreturn]] void refuse_swollen() {
  throw JobError(fmt::format("The document swells past {} MB. Print it in parts.", most_megabytes));
}

/// Returns the end to write to.
File make_pipe(File& read_end) {
  std::array<int, 2> ends{-1, -1};
  if (pipe(ends.data()) != 0) refuse_to_start();
  read_end = File(ends[0]);
  return File(ends[1]);
}

void confine(const std::string& folder) {
  // SIGPIPE would end it before it has removed its folder.
  for (const int signal : {SIGTERM, SIGINT, SIGHUP, SIGPIPE}) std::signal(signal, SIG_IGN);
  std::signal(SIGXFSZ, SIG_DFL);
  setenv("TMPDIR", folder.c_str(), 1);
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_FSIZE, most_bytes);
  // A sanitizer reserves terabytes of addresses.
#ifndef CENTRONICS_SANITIZED
  limit(RLIMIT_DATA, most_bytes);
#endif
}

int exit_code_of(const std::function<int()>& work) {
  try {
    return work();
  } catch (const JobError& error) {
    std::fputs(fmt::format("\n{}", one_line(error.what())).c_str(), stderr);
    return refused;
  } catch (const std::bad_alloc&) {
    return Watchdog::out_of_memory;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
}

}  // namespace

Child::Child(const std::function<int()>& work, int seconds_a_page) : watchdog_(seconds_a_page) {
  const File output = make_pipe(output_);
  const File errors = make_pipe(errors_);
  const File nothing = File::open("/dev/null");
  if (mkdtemp(folder_.data()) == nullptr) refuse_temporary_folder(errno);
  const auto confined_work = [&]() -> int {
    close(output_.descriptor());
    close(errors_.descriptor());
    confine(folder_);
    const int code = exit_code_of([&] {
      watchdog_.guard(folder_, most_bytes);
      return work();
    });
    std::fflush(stdout);
    end_child(code, folder_);
  };
  try {
    process_.emplace(Streams{nothing.descriptor(), output.descriptor(), errors.descriptor()}, confined_work);
  } catch (const JobError&) {
    rmdir(folder_.c_str());
    throw;
  }
}

Child::~Child() {
  process_.reset();
  std::error_code unremovable;
  std::filesystem::remove_all(folder_, unremovable);
}

void Child::take_messages() {
  constexpr std::size_t most_bytes_kept = 1 << 16;
  std::array<char, 4096> buffer{};
  const std::size_t count = errors_.read(buffer);
  if (count == 0) errors_ = File(-1);
  messages_.append(buffer.data(), count);
  // The first lines name a fault, and the last ones say how it ended.
  if (messages_.size() > 2 * most_bytes_kept) messages_.erase(most_bytes_kept / 2, most_bytes_kept);
}

bool Child::wait_for_output() {
  using Clock = std::chrono::steady_clock;
  std::array<pollfd, 2> ready{{{output_.descriptor(), POLLIN, 0}, {errors_.descriptor(), POLLIN, 0}}};
  const auto start = Clock::now();
  // A silent child must not keep a cancel or its time limit from being noticed.
  constexpr int milliseconds_between_looks = 500;
  poll(ready.data(), ready.size(), milliseconds_between_looks);
  if (ready[1].revents != 0) take_messages();
  waited_ += std::chrono::duration<double>(Clock::now() - start).count();
  if (waited_ > watchdog_.seconds_a_page()) refuse_slowness();
  return ready[0].revents != 0;
}

std::size_t Child::read(std::span<char> into) {
  while (!cancel_requested() && !wait_for_output()) {
  }
  return output_.read(into);
}

void Child::page_done() {
  waited_ = 0;
  watchdog_.page_done();
}

File Child::collect() {
  File file = File::temporary();
  std::vector<char> buffer(1 << 16);
  for (rlim_t total = 0; const std::size_t count = read(buffer); total += count) {
    if (total > most_bytes) refuse_swollen();
    file.write({buffer.data(), count});
  }
  file.rewind();
  return file;
}

bool Child::succeeded() {
  for (std::array<char, 4096> unread{}; read(unread) > 0;) {
  }
  while (errors_.descriptor() >= 0) take_messages();
  if (cancel_requested() || !process_) return false;
  const auto [code, signal] = process_->wait();
  if (code == 0) return true;
  const auto said = [&](const char* words) { return messages_.find(words) != std::string::npos; };
  if (code == refused) throw JobError(messages_.substr(messages_.rfind('\n') + 1));
  if (code == Watchdog::out_of_time) refuse_slowness();
  if (signal == SIGXFSZ || code == Watchdog::file_too_large) refuse_swollen();
  if (code == Watchdog::out_of_memory || said("VMerror")) {
    throw JobError(
        fmt::format("The document asks for more than {} MB of memory. Simplify it, or print it in parts.",
                    most_megabytes));
  }
  for (const int error : {ENOSPC, EDQUOT}) {
    if (said(std::strerror(error))) refuse_temporary_folder(error);
  }
  return false;
}

void Child::refuse_slowness() const {
  throw JobError(
      fmt::format("The document took more than {} s for one page, and may never end. Save it again, or "
                  "simplify that page.",
                  watchdog_.seconds_a_page()));
}

}  // namespace centronics
