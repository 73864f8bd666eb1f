#pragma once

#include <array>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace centronics::emulator {

inline constexpr int most_lines_per_form = 192;

/// The two-channel vertical format unit of the 703 and the 353 (353 specification, 3.4.2.4 and 3.4.2.5).
class Vfu {
 public:
  /// What the channels mean (A8).
  static constexpr int top_of_form = 1;
  static constexpr int vertical_tab = 2;

  static constexpr std::string_view empty_load_rule = "a VFU load holds no line";
  static constexpr std::string_view missing_channel_rule = "a skip names a VFU channel that is not loaded";

  enum class Load { unfinished, finished, malformed };

  /// The byte that follows the VFU command code.
  struct Skip {
    explicit Skip(char command) : by_lines((command & 0x10) != 0), number(command & 0x0F) {}

    bool by_lines;
    /// A count of lines, or else a channel.
    int number;
  };

  /// Adds the next 7-bit byte of a load to `entries`, unless it ends the load.
  static Load collect(std::string& entries, char byte);

  /// A unit with nothing loaded.
  Vfu() = default;
  /// `entries` is a finished load. With `swapped`, its two channels change places.
  Vfu(std::string_view entries, bool swapped);

  [[nodiscard]] int length() const { return length_; }
  [[nodiscard]] const std::set<int>& tab_stops() const { return channels_[vertical_tab - 1]; }
  /// Lines count from 1, and those past the length lie on the next form. Empty if the channel is not loaded.
  [[nodiscard]] std::optional<int> stop_after(int line, int channel) const;

 private:
  std::array<std::set<int>, 2> channels_;
  int length_ = 0;
};

}  // namespace centronics::emulator
