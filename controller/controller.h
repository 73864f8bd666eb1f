#pragma once

#include "controller/check.h"
#include "controller/frame_reader.h"
#include "controller/memory.h"

namespace centronics::cram {

/// What is in one of the four character generator sockets.
enum class Generator : std::uint8_t {
  none,
  ram,
  /// Its builder vouches that it is seven columns wide, with no adjacent dots. Loads of such a font are
  /// passed over.
  rom,
};

struct Sockets {
  Generator socket[4] = {};
};

/// The controller's lamps and switches.
class Panel {
 public:
  /// Some bytes have been dropped. One damaged frame can give several faults.
  virtual void refused(Fault fault) noexcept = 0;
  /// The printer has stopped with this status byte (5.2.3). Returns when the operator says to go on.
  virtual void wait_for_operator(std::uint8_t printer_status) noexcept = 0;
  /// Returns when the operator says that a cut sheet stands at its first line.
  virtual void wait_for_sheet() noexcept { wait_for_operator(paper_out); }
  /// `result` has the bits of the tests that failed at power-up (5.2.4). Returns only if the operator says to
  /// print all the same.
  virtual void self_test_failed(std::uint8_t /*result*/) noexcept {
    refused(Fault::self_test_failed);
    wait_for_operator(failed);
  }

 protected:
  ~Panel() = default;
};

/// The core of a format controller: takes the host's bytes, and hands the printer each safe frame.
class Controller {
 public:
  Controller(Memory& memory, Panel& panel, Sockets sockets) noexcept
      : memory_(memory), panel_(panel), sockets_(sockets) {}

  /// Reports a failed self-test, once the printer has given up C-RAM after power-up. If this is not called,
  /// the first frame does it.
  void start() noexcept;
  /// Returns when the printer has finished any frame that `byte` completes.
  void take(std::uint8_t byte) noexcept;
  /// Gives up an unfinished frame, for when the host is free to send and has long been silent.
  void flush() noexcept;

 private:
  void act_on(Reading reading) noexcept;
  Fault run(Image image) noexcept;
  Fault load(Image image, std::size_t socket) noexcept;
  void perform(Image image) noexcept;
  void fill(Image arguments, Image image) noexcept;

  Memory& memory_;
  Panel& panel_;
  Sockets sockets_;
  /// RAM holds arbitrary dots until a load has succeeded.
  bool loaded_[4] = {};
  bool started_ = false;
  FrameReader reader_{check_dense_image};
  FontWidths widths_;
  ReverseLimit reverse_;
};

}  // namespace centronics::cram
