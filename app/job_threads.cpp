// PAPPL counts a printer as busy only from when a job's thread has begun until shortly before it ends. When
// jobs come quickly it starts one twice, or two at once, or closes the device under the next one and reports
// that job as printed. So this program defines pthread_create, and lets a printer's threads run one at a
// time. Every other thread is passed straight on.

#include <pthread.h>

#include <memory>
#include <mutex>

#include "app/interposition.h"
#include "app/job_lists.h"
#include "app/printer_context.h"

namespace centronics::app {
namespace {

using ThreadRoutine = void* (*)(void*);

struct JobThread {
  ThreadRoutine process;
  pappl_job_t* job;
};

void* run_in_turn(void* data) {
  const std::unique_ptr<JobThread> thread(static_cast<JobThread*>(data));
  const std::shared_ptr<std::mutex> turn = context_of(papplJobGetPrinter(thread->job)).job_thread;
  const std::scoped_lock lock(*turn);
  return thread->process(thread->job);
}

int create_thread(pthread_t* id, const pthread_attr_t* attributes, ThreadRoutine routine, void* argument) {
  // A sanitizer that is linked into the program must see every thread, and has this name for its version.
  static auto* const original = [] {
    void* sanitized = dlsym(RTLD_DEFAULT, "__interceptor_pthread_create");
    return sanitized != nullptr ? reinterpret_cast<decltype(&pthread_create)>(sanitized)
                                : library_function<decltype(pthread_create)>("pthread_create");
  }();
  return original(id, attributes, routine, argument);
}

/// PAPPL holds the printer's lock. Whichever job is under way will start the next as it ends.
int create_job_thread(pthread_t* id, const pthread_attr_t* attributes, ThreadRoutine process,
                      const ChosenJob& chosen) {
  const bool has_thread = papplJobGetData(chosen.job) != nullptr;
  if (has_thread || chosen.another_is_printing)
    return create_thread(id, attributes, [](void*) -> void* { return nullptr; }, nullptr);
  papplJobSetData(chosen.job, chosen.job);
  auto* thread = new JobThread{process, chosen.job};
  const int error = create_thread(id, attributes, run_in_turn, thread);
  if (error != 0) delete thread;
  return error;
}

}  // namespace
}  // namespace centronics::app

// A definition must match the system's header, and glibc's differs from Apple's.
extern "C" int pthread_create(pthread_t* id, const pthread_attr_t* attributes, void* (*routine)(void*),
                              void* argument) noexcept(noexcept(pthread_create(id, attributes, routine,
                                                                               argument))) {
  using namespace centronics::app;
  const ChosenJob chosen = take_chosen_job();
  return chosen.job != nullptr && chosen.job == argument ? create_job_thread(id, attributes, routine, chosen)
                                                         : create_thread(id, attributes, routine, argument);
}
