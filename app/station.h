#pragma once

#include <pappl/pappl.h>

#include <filesystem>
#include <mutex>
#include <string>

#include "backend/link.h"
#include "encoder/model.h"

namespace centronics::app {

/// What the application keeps beside each of PAPPL's printers.
struct Station {
  const Model* model = &default_model();
  /// The server's state folder.
  std::filesystem::path folder;

  /// Held by whoever uses the port. PAPPL 1.3 can start two jobs at once.
  std::mutex port;
  /// By SystemClock. Guarded by `port`.
  Duration next_status_request{};

  /// Guards the rest, and the claiming of a job.
  std::mutex notes;
  /// From Identify-Printer.
  std::string greeting;
};

inline pappl_pr_driver_data_t driver_data_of(pappl_printer_t* printer) {
  pappl_pr_driver_data_t data;
  papplPrinterGetDriverData(printer, &data);
  return data;
}

inline Station& station_of(pappl_printer_t* printer) {
  return *static_cast<Station*>(driver_data_of(printer).extension);
}

}  // namespace centronics::app
