#pragma once

#include <cstdint>
#include <set>
#include <string>

#include "encoder/codes.h"
#include "encoder/paper_position.h"

namespace centronics {

/// Follows the commands of the vertical format unit, for the 703 and the 353.
class FormatUnitTracker {
 public:
  /// False if the byte is none of the unit's business.
  bool follow(char byte, PaperPosition& paper, std::set<int>& tabs) {
    switch (state_) {
      case State::idle:
        state_ = byte == code::start_of_load ? State::loading
                 : byte == code::skip        ? State::skipping
                                             : State::idle;
        loaded_ = 0;
        if (state_ == State::loading) tabs.clear();
        return state_ != State::idle;
      case State::loading:
        if (byte == code::end_of_load) {
          if (loaded_ >= 2) paper.set_form(loaded_ / 2);
          state_ = State::idle;
        } else if (loaded_ < longest_load) {
          ++loaded_;
          if (loaded_ % 2 == 1 && (byte & 2) != 0) tabs.insert(loaded_ / 2 + 1);
        }
        return true;
      case State::skipping:
        (byte & 0x10) != 0   ? paper.advance(byte & 0x0F)
        : (byte & 0x0F) == 2 ? paper.tab(tabs)
                             : paper.form_feed();
        state_ = State::idle;
    }
    return true;
  }

  [[nodiscard]] bool inside() const { return state_ != State::idle; }

  /// What completes a command that was cut short, without moving the paper.
  [[nodiscard]] std::string completion(int form_lines) const {
    if (state_ != State::loading) return state_ == State::skipping ? "P" : "";
    std::string bytes = loaded_ == 0 ? "C" : "";
    bytes.resize(std::max(2 * form_lines - loaded_, loaded_ % 2), '@');
    return bytes + code::end_of_load;
  }

 private:
  enum class State : std::uint8_t { idle, loading, skipping };
  static constexpr int longest_load = 2 * 192;

  State state_ = State::idle;
  int loaded_ = 0;
};

}  // namespace centronics
