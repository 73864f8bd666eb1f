#include "system/watchdog.h"

#include <sys/mman.h>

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

}  // namespace

Watchdog::Watchdog(int seconds_a_page) : seconds_a_page_(seconds_a_page) {
  void* shared = mmap(nullptr, sizeof *pages_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
  if (shared == MAP_FAILED) throw std::bad_alloc();
  pages_ = new (shared) std::atomic<unsigned>(0);
}

Watchdog::~Watchdog() { munmap(pages_, sizeof *pages_); }

void Watchdog::guard(const std::string& folder) const {
  std::thread([this, folder] {
    constexpr std::chrono::milliseconds between_looks(200);
    unsigned page = 0;
    double page_began = 0;
    while (getppid() == parent_) {
      if (const unsigned now = *pages_; now != page) {
        page = now;
        page_began = processor_seconds();
      }
      if (processor_seconds() - page_began > seconds_a_page_) end_child(out_of_time, folder);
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
