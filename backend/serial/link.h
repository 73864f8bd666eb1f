#pragma once

#include <optional>
#include <string>

#include "backend/link.h"
#include "backend/serial/line.h"

namespace centronics {

/// XON/XOFF or a busy line, done here and not by the kernel or an adapter, whose queues go on sending after
/// the printer has said stop. Bytes are paced by the clock, so only a few dozen are ever on their way.
class SerialLink : public Link {
 public:
  /// `device` is for messages. The line and the clock must outlive the link.
  SerialLink(SerialLine& line, const Clock& clock, const SerialSettings& settings, std::string device);

  [[nodiscard]] std::size_t piece_size() const override;
  [[nodiscard]] int data_bits() const override { return settings_.bits; }
  std::size_t send(std::string_view bytes, Boundary place) override;
  bool drain(Boundary place) override;
  bool select() override;
  void abandon() override { line_.discard_unsent(); }
  [[nodiscard]] PrinterStatus status() const override;
  std::string take_replies() override;
  std::string take_warning() override;

 private:
  void listen();
  void take_status(char byte);
  /// False, after a wait, while the printer must not be sent more.
  bool ready(Boundary place);
  bool greet();
  void ask();
  std::size_t write(std::string_view bytes);
  /// False, after a wait, until that moment.
  bool reached(Duration moment);
  [[nodiscard]] bool stopped() const;

  SerialLine& line_;
  const Clock& clock_;
  SerialSettings settings_;
  std::string device_;
  Duration byte_time_;
  /// When the last byte written will have left the wire.
  Duration wire_free_{};

  bool xoff_ = false;
  bool line_busy_ = false;
  std::optional<Duration> stopped_since_;
  PrinterStatus reported_;

  int greetings_ = 0;
  bool greeted_ = false;
  /// What is left to write of a status request, when the answer is overdue, and whether its DLE has come.
  std::string request_;
  std::optional<Duration> answer_due_;
  bool status_is_next_ = false;
  Duration last_asked_{};
  /// Data has been sent since the last request, or since the start.
  bool unconfirmed_ = false;
  bool sent_data_ = false;

  std::string replies_;
  std::string warning_;
};

}  // namespace centronics
