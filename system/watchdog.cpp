#include "system/watchdog.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <filesystem>
#include <new>
#include <thread>

namespace centronics {
namespace {

double processor_seconds() {
  timespec used{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) / 1e9;
}

std::int64_t peak_memory() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#if defined(CENTRONICS_SANITIZED)
  // Most of it is the sanitizer's.
  constexpr std::int64_t unit = 0;
#elif defined(__APPLE__)
  constexpr std::int64_t unit = 1;
#else
  constexpr std::int64_t unit = 1024;
#endif
  return usage.ru_maxrss * unit;
}

/// By descriptor, since a temporary file has no name.
std::int64_t largest_open_file() {
  constexpr int most_open = 128;
  std::int64_t largest = 0;
  for (int descriptor = 0; descriptor < most_open; ++descriptor) {
    struct stat facts{};
    if (fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode))
      largest = std::max<std::int64_t>(largest, facts.st_size);
  }
  return largest;
}

}  // namespace

Watchdog::Watchdog(int seconds_a_page) : seconds_a_page_(seconds_a_page) {
  void* shared = mmap(nullptr, sizeof *pages_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc();
  pages_ = new (shared) std::atomic<unsigned>(0);
}

Watchdog::~Watchdog() { munmap(pages_, sizeof *pages_); }

void Watchdog::guard(const std::string& folder, std::int64_t most_bytes) const {
  // The document itself may be larger.
  const std::int64_t largest_file = std::max(most_bytes, largest_open_file());
  std::thread([this, folder, most_bytes, largest_file] {
    constexpr std::chrono::milliseconds between_looks(100);
    unsigned page = 0;
    double page_began = 0;
    while (getppid() == parent_) {
      if (const unsigned now = *pages_; now != page) {
        page = now;
        page_began = processor_seconds();
      }
      if (processor_seconds() - page_began > seconds_a_page_) end_child(out_of_time, folder);
      if (peak_memory() > most_bytes) end_child(out_of_memory, folder);
      if (largest_open_file() > largest_file) end_child(file_too_large, folder);
      std::this_thread::sleep_for(between_looks);
    }
    end_child(1, folder);
  }).detach();
}

void end_child(int code, const std::string& folder) {
  std::error_code unremovable;
  std::filesystem::remove_all(folder, unremovable);
  _exit(code);
}

}  // namespace centronics
