#pragma once

#include <cstdint>
#include <set>
#include <string>

#include "encoder/codes.h"
#include "encoder/paper_position.h"
#include "encoder/vertical_format.h"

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
          if (loaded_ >= bytes_a_line) paper.set_form(loaded_ / bytes_a_line);
          state_ = State::idle;
        } else if (loaded_ < longest_load) {
          ++loaded_;
          if (loaded_ % bytes_a_line == 1 && (byte & vertical_format::tab_channel) != 0)
            tabs.insert(loaded_ / bytes_a_line + 1);
        }
        return true;
      case State::skipping: skip(byte, paper, tabs); state_ = State::idle;
    }
    return true;
  }

  [[nodiscard]] bool inside() const { return state_ != State::idle; }

  /// What completes a command that was cut short, without moving the paper.
  [[nodiscard]] std::string completion(int form_lines) const {
    if (state_ == State::idle) return {};
    if (state_ == State::skipping) return {vertical_format::skip_no_lines};
    std::string bytes;
    if (loaded_ == 0)
      bytes += vertical_format::no_channel | vertical_format::top_channel | vertical_format::tab_channel;
    bytes.resize(std::max(bytes_a_line * form_lines - loaded_, loaded_ % bytes_a_line),
                 vertical_format::no_channel);
    return bytes + code::end_of_load;
  }

 private:
  enum class State : std::uint8_t { idle, loading, skipping };
  static constexpr int bytes_a_line = vertical_format::bytes_a_line;
  static constexpr int longest_load = bytes_a_line * most_form_lines;

  static void skip(char command, PaperPosition& paper, const std::set<int>& tabs) {
    const int number = command & vertical_format::largest_number;
    if ((command & vertical_format::by_lines) != 0) {
      paper.advance(number);
    } else if (number == vertical_format::tab_channel) {
      paper.tab(tabs);
    } else {
      paper.form_feed();
    }
  }

  State state_ = State::idle;
  int loaded_ = 0;
};

}  // namespace centronics
