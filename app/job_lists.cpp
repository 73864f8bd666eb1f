#include "app/job_lists.h"

#include <array>
#include <mutex>
#include <set>
#include <utility>

#include "app/interposition.h"

namespace centronics::app {
namespace {

struct JobLists {
  std::mutex mutex;
  std::set<const cups_array_t*> arrays;
};

/// Never destroyed: libcups and PAPPL's threads still use arrays while the program exits.
JobLists& job_lists() {
  static auto* const lists = new JobLists;
  return *lists;
}

bool is_job_list(const cups_array_t* array) {
  const std::scoped_lock lock(job_lists().mutex);
  return job_lists().arrays.contains(array);
}

thread_local cups_array_t* last_counted = nullptr;

/// PAPPL does not hand out a list, but it shows which array that is by counting it. Null if it did not.
std::array<cups_array_t*, 2> lists_of(pappl_printer_t* printer) {
  const auto counted_by = [printer](int (*count)(pappl_printer_t*)) {
    last_counted = nullptr;
    count(printer);
    return last_counted;
  };
  return {counted_by(papplPrinterGetNumberOfActiveJobs), counted_by(papplPrinterGetNumberOfCompletedJobs)};
}

/// The place in a walk. It is an id and not an index, since PAPPL removes jobs as it goes.
thread_local int last_walked_id = 0;
thread_local ChosenJob chosen;

/// Null at the end. PAPPL holds the printer's lock for the whole of a walk.
pappl_job_t* walk_to_job_after(cups_array_t* list, int id) {
  pappl_job_t* next = nullptr;
  bool printing = false;
  for (int at = 0, count = cupsArrayCount(list); at < count; ++at) {
    auto* job = static_cast<pappl_job_t*>(cupsArrayIndex(list, at));
    printing = printing || papplJobGetState(job) == IPP_JSTATE_PROCESSING;
    if (papplJobGetID(job) > id && (next == nullptr || papplJobGetID(job) < papplJobGetID(next))) next = job;
  }
  if (next != nullptr) last_walked_id = papplJobGetID(next);
  const bool waiting = next != nullptr && papplJobGetState(next) < IPP_JSTATE_PROCESSING;
  chosen = {waiting ? next : nullptr, printing};
  return next;
}

}  // namespace

void mend_job_lists(pappl_printer_t* printer) {
  for (const cups_array_t* list : lists_of(printer)) {
    if (list == nullptr) {
      papplLogPrinter(printer, PAPPL_LOGLEVEL_ERROR,
                      "With this version of PAPPL, waiting jobs may print out of order. Use 1.3 or 1.4.");
      return;
    }
    const std::scoped_lock lock(job_lists().mutex);
    job_lists().arrays.insert(list);
  }
}

void release_job_lists(pappl_printer_t* printer) {
  for (const cups_array_t* list : lists_of(printer)) {
    const std::scoped_lock lock(job_lists().mutex);
    job_lists().arrays.erase(list);
  }
}

ChosenJob take_chosen_job() { return std::exchange(chosen, {}); }

}  // namespace centronics::app

using namespace centronics::app;

extern "C" int cupsArrayCount(cups_array_t* array) {
  static auto* const original = library_function<decltype(cupsArrayCount)>("cupsArrayCount");
  last_counted = array;
  return original(array);
}

extern "C" void* cupsArrayFirst(cups_array_t* array) {
  static auto* const original = library_function<decltype(cupsArrayFirst)>("cupsArrayFirst");
  return is_job_list(array) ? walk_to_job_after(array, 0) : original(array);
}

extern "C" void* cupsArrayNext(cups_array_t* array) {
  static auto* const original = library_function<decltype(cupsArrayNext)>("cupsArrayNext");
  return is_job_list(array) ? walk_to_job_after(array, last_walked_id) : original(array);
}

extern "C" int cupsArrayAdd(cups_array_t* array, void* element) {
  static auto* const original = library_function<decltype(cupsArrayAdd)>("cupsArrayAdd");
  return is_job_list(array) && cupsArrayFind(array, element) == element ? 1 : original(array, element);
}
