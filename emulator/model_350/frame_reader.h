#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace centronics::emulator::model_350 {

/// STX, the length, a whole C-RAM and the CRC.
inline constexpr std::size_t longest_frame = 2053;

/// Finds the frames in a stream, as a format controller must.
class FrameReader {
 public:
  class Listener {
   public:
    virtual ~Listener() = default;
    /// A sound frame began at `offset`. `image` is C-RAM from address 0.
    virtual void frame(std::size_t offset, std::string_view image) = 0;
    /// The bytes from `offset` are thrown away, because they break `rule`.
    virtual void discard(std::size_t offset, std::string_view rule) = 0;
  };

  /// `listener` must outlive the reader.
  explicit FrameReader(Listener& listener) : listener_(listener) {}

  void receive(char byte);
  void end_job();

 private:
  void find_start();
  [[nodiscard]] std::size_t number_at(std::size_t index) const;
  void drop(std::size_t count);

  Listener& listener_;
  /// The frame in hand, and where it began.
  std::string held_;
  std::size_t start_ = 0;
  /// The search for a frame goes on after a fault that is already reported.
  bool lost_ = false;
};

}  // namespace centronics::emulator::model_350
