#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "backend/link.h"
#include "encoder/settings.h"

namespace centronics {

/// Where a job comes from, and who wants to know how it goes.
class JobHost {
 public:
  virtual ~JobHost() = default;

  /// The next printer-ready bytes; 0 at the end, or nothing if none came within `longest_wait`. It must go on
  /// working after a cancel, so that a sequence can be finished.
  virtual std::optional<std::size_t> read(std::span<char> into) = 0;
  /// Which copy of a raw file the last bytes read belong to. No read() spans two.
  [[nodiscard]] virtual int copy() const { return 0; }
  [[nodiscard]] virtual bool cancelled() const = 0;

  /// Called several times a second at least, so keep it cheap. `sent` counts the job's bytes, and `idle` says
  /// that the printer has all that read() has given.
  virtual void progress(std::size_t sent, const PrinterStatus& status, bool idle) = 0;
  virtual void replies(std::string_view /*bytes*/) {}
  virtual void warn(const std::string& message) = 0;
};

/// What the user must do before the job can go on; usually empty.
std::string trouble_with(const PrinterStatus& status);

/// What to do about the sheet that is wanted; empty if none is.
std::string sheet_request(const PrinterStatus& status);

enum class Delivery : std::uint8_t {
  whole,
  /// The printer was left at the top of a form.
  cancelled,
  /// Cancelled, and the printer would take nothing more. The host has been warned.
  abandoned,
};

/// Sends a job, and returns only when the printer has all of it. It waits for as long as the printer is busy
/// or out of paper. What could harm the model is never sent. `form_length`, in inches, is for a job that is
/// cut short. Throws PortError.
Delivery send_job(JobHost& host, Link& link, const PrintSettings& settings, double form_length,
                  const Clock& clock);

}  // namespace centronics
