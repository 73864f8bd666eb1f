#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "encoder/settings.h"

namespace centronics {

/// Where in a printer's language some bytes end.
enum class Boundary : std::uint8_t {
  /// Nothing else may be sent here.
  inside_sequence,
  between_sequences,
  /// And the last byte set the printer to work.
  line_end,
};

/// In feeds. A form that is no whole number of them has its top at the nearest, which is up to half of one
/// out; the rest is for rounding.
constexpr double top_of_form_tolerance = 0.51;

/// Follows printer-ready bytes, ours or anyone's, to know where they can be cut and where the paper then
/// stands.
class StreamTracker {
 public:
  virtual ~StreamTracker() = default;
  virtual Boundary follow(char byte) = 0;
  /// The sender has paused, which ends a Sprinter's graphics.
  virtual void pause() {}
  /// How often the bytes have had a 350's controller wait for a cut sheet.
  [[nodiscard]] virtual int sheets_asked() const { return 0; }
  /// The bytes that end a job cut short here, and leave the printer in plain text at the top of a form.
  [[nodiscard]] virtual std::string closing() = 0;
};

/// The job is taken to start at the top of a form of `form_length` inches, until its bytes say otherwise.
std::unique_ptr<StreamTracker> make_stream_tracker(const PrintSettings& settings, double form_length);

}  // namespace centronics
