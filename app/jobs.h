#pragma once

#include <pappl/pappl.h>

#include "system/file.h"

namespace centronics::app {

/// The type of printer-ready bytes, which are sent as they are.
constexpr const char* raw_type = "application/vnd.centronics";

/// The largest document that is taken.
constexpr long most_document_megabytes = 100;

/// Tells PAPPL which types of document are printed, and how.
void add_document_types(pappl_system_t* system);

/// Prints a document. If that fails, the job has the reason as its message.
bool print_document(pappl_job_t* job, pappl_device_t* device, File& document);

/// Prints the job's own file, whatever its type.
bool print_file(pappl_job_t* job, pappl_device_t* device);

bool submit_test_page(pappl_printer_t* printer, const char* user);

/// Gives a job the reason for which it is aborted. Always false.
bool refuse(pappl_job_t* job, std::string_view reason);

/// Gives a reason to the jobs that PAPPL aborted without one.
void explain_aborted_jobs(pappl_printer_t* printer);

/// Forgets the finished jobs beyond each printer's last 100, once they are a minute old. PAPPL tries only
/// once, a minute after the first of a batch, when the rest are too young.
void forget_old_jobs(pappl_system_t* system);

}  // namespace centronics::app
