#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "encoder/stream_tracker.h"

namespace centronics {

using Duration = std::chrono::nanoseconds;

/// No call on a link or a port waits much longer than this, so that a cancel is noticed.
constexpr Duration longest_wait = std::chrono::milliseconds(250);

class Clock {
 public:
  virtual ~Clock() = default;
  /// Since any fixed moment.
  [[nodiscard]] virtual Duration now() const = 0;
};

/// A job cannot be delivered. The message names the device, the cause and the remedy.
class PortError : public std::runtime_error {
 public:
  enum class Kind : std::uint8_t {
    /// Nothing was sent, and the cause may pass by itself: the port is busy or unplugged.
    try_again,
    /// Someone must act, and the job must be kept: a wrong URI or permission, or a fault in mid-job.
    needs_attention,
    /// This job can never go over this link.
    bad_job,
  };

  PortError(Kind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
  [[nodiscard]] Kind kind() const { return kind_; }

 private:
  Kind kind_;
};

/// What the printer last said of itself. All false means ready, or that it says nothing.
struct PrinterStatus {
  bool paper_out = false;
  bool deselected = false;
  bool busy = false;
  /// The link can tell the three apart.
  bool known = false;
  /// The cut sheet, counted from 1, that a 350's controller has last been told to wait for; or 0.
  int sheet_wanted = 0;

  bool operator==(const PrinterStatus&) const = default;
};

/// What a Sprinter's graphics need of a link: each byte within microseconds of the printer's asking.
class PacedLink {
 public:
  virtual ~PacedLink() = default;
  /// As Link::send, but it does not sleep between bytes and asks for no status.
  virtual std::size_t rush(std::string_view bytes) = 0;
  /// Sends nothing for a while. It may end early.
  virtual void rest(Duration time) = 0;
  /// Bytes wait on the way, so the time that they take says nothing of the printer.
  [[nodiscard]] virtual bool has_buffer() const { return false; }
};

/// One handshake with one printer. It makes no system call of its own, so it can be run against a simulation.
/// Any call may throw PortError.
class Link {
 public:
  virtual ~Link() = default;

  /// About how many bytes to offer at once.
  [[nodiscard]] virtual std::size_t piece_size() const = 0;
  /// How many bits of each byte reach the printer.
  [[nodiscard]] virtual int data_bits() const { return 8; }
  /// Null if the link is too slow for that.
  virtual PacedLink* paced() { return nullptr; }

  /// Before the first send(): gives DC1 to a printer that is deselected, if the link can. Call it until true.
  virtual bool select() { return true; }
  /// Sends the first of these bytes if the printer can take them, and returns how many, which may be none.
  /// `place` is where the bytes sent so far have ended.
  virtual std::size_t send(std::string_view bytes, Boundary place) = 0;
  /// True once the printer has every byte that was sent. Call it until then.
  virtual bool drain(Boundary place) = 0;
  /// Gives up on whatever is still queued, so that closing the port does not wait.
  virtual void abandon() {}

  /// As of the last send() or drain(). A drain() before any send() finds it out.
  [[nodiscard]] virtual PrinterStatus status() const = 0;
  /// What the printer has sent since the last call, for CUPS's back channel.
  virtual std::string take_replies() { return {}; }
  /// Something that the user should know, once; usually empty.
  virtual std::string take_warning() { return {}; }
};

}  // namespace centronics
