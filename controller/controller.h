#pragma once

#include "controller/check.h"
#include "controller/frame_reader.h"
#include "controller/memory.h"

namespace centronics::cram {

/// What is in one of the four character generator sockets.
enum class Generator : std::uint8_t {
  none,
  ram,
  /// Its builder vouches that it is seven columns wide, with no adjacent dots. Font loads are passed over.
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

 protected:
  ~Panel() = default;
};

/// The core of a format controller: takes the host's bytes, and hands the printer each safe frame.
class Controller {
 public:
  Controller(Memory& memory, Panel& panel, Sockets sockets) noexcept
      : memory_(memory), panel_(panel), sockets_(sockets) {}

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
  FrameReader reader_;
  ReverseLimit reverse_;
};

}  // namespace centronics::cram
