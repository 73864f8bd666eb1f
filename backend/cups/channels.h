#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "backend/link.h"
#include "encoder/model.h"

namespace centronics {

/// The side channel and the back channel, by which filters talk to a backend. Neither waits for a filter.
class CupsChannels {
 public:
  /// Make it before opening anything: outside CUPS, a file or the port would take the channels' numbers.
  CupsChannels();

  /// `talks` says that the printer can send bytes back.
  void describe(const Model& model, bool talks);
  /// Answers any request. There is no status until the port is open.
  void serve(const std::optional<PrinterStatus>& status);
  /// Whether a filter waits to hear that the printer has all that it wrote.
  [[nodiscard]] bool awaits_drain() const { return drains_ > 0; }
  void confirm_drain();
  /// What does not fit is dropped, since usually no filter reads it.
  void pass_back(std::string_view bytes);
  /// Readable when there is a request; -1 if none can come.
  [[nodiscard]] int request_descriptor() const;

 private:
  bool has_back_;
  bool has_side_;
  bool talks_ = false;
  int drains_ = 0;
  std::string device_id_;
};

}  // namespace centronics
