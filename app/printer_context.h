#pragma once

#include <pappl/pappl.h>

#include <filesystem>
#include <memory>
#include <mutex>
#include <string>

#include "backend/link.h"
#include "encoder/model.h"

namespace centronics::app {

/// What the application keeps beside each of PAPPL's printers.
struct PrinterContext {
  const Model* model = &default_model();
  /// The server's state folder.
  std::filesystem::path folder;

  /// Held by a job's thread from its start to its end, by which time the printer may have been deleted.
  std::shared_ptr<std::mutex> job_thread = std::make_shared<std::mutex>();

  /// Held by whoever uses the port: a job, a raster as it arrives, or a request for the status.
  std::mutex port;
  /// By SystemClock. Guarded by `port`.
  Duration next_status_request{};

  /// Guards the rest.
  std::mutex notes;
  /// From Identify-Printer.
  std::string greeting;
};

inline pappl_pr_driver_data_t driver_data_of(pappl_printer_t* printer) {
  pappl_pr_driver_data_t data;
  papplPrinterGetDriverData(printer, &data);
  return data;
}

inline PrinterContext& context_of(pappl_printer_t* printer) {
  return *static_cast<PrinterContext*>(driver_data_of(printer).extension);
}

}  // namespace centronics::app
