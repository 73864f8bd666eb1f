#pragma once

#include <pappl/pappl.h>

namespace centronics::app {

// PAPPL (1.3 and 1.4) sorts a printer's lists of jobs newest first, and then walks them as if they were
// oldest first. So it starts the newest waiting job, and forgets either none of the finished ones or the
// newest. It also lists a job as finished each time that it ends, and one that is cancelled as it starts ends
// twice; forgetting that job would leave a pointer to freed memory.
//
// No call or callback of PAPPL's has a say in this, and holding the younger jobs back would race with each
// new one. But the lists are arrays of libcups. This program defines four of the array functions, which the
// dynamic linker gives to PAPPL in place of libcups's own. Every other array is passed straight on.

/// From now on PAPPL walks this printer's jobs oldest first, and lists each once. Call it before any job.
void mend_job_lists(pappl_printer_t* printer);

/// Call it as the printer is freed, since other arrays may then take its lists' addresses.
void release_job_lists(pappl_printer_t* printer);

/// A waiting job at which a walk has stopped, as it does when PAPPL is about to start the job's thread.
struct ChosenJob {
  pappl_job_t* job = nullptr;
  bool another_is_printing = false;
};

/// From this thread's last walk, and only once.
ChosenJob take_chosen_job();

}  // namespace centronics::app
