#include "emulator/ansi/parser.h"

#include <algorithm>
#include <utility>

#include "emulator/codes.h"
#include "emulator/vfu.h"

namespace centronics::emulator::ansi {
namespace {

using Kind = Token::Kind;

constexpr std::size_t most_parameters = 16;
/// Beyond every valid parameter, so that a longer number stays invalid without overflowing.
constexpr int largest_parameter = 99999;
/// Leading zeros make a sequence as long as the sender likes; this bounds the memory.
constexpr std::size_t longest_sequence = 256;

bool is_printable(char byte) { return seven_bits(byte) >= ' ' && seven_bits(byte) != code::del; }

}  // namespace

std::optional<Token> Parser::next(std::string_view& input) {
  while (!input.empty()) {
    if (state_ == State::ground && is_printable(input.front())) {
      const auto size =
          static_cast<std::size_t>(std::ranges::find_if_not(input, is_printable) - input.begin());
      Token data{.offset = offset_, .bytes = input.substr(0, size)};
      offset_ += size;
      input.remove_prefix(size);
      return data;
    }
    const char byte = seven_bits(input.front());
    const bool interrupts = (byte == code::esc && state_ != State::ground && state_ != State::vfu_skip) ||
                            (state_ == State::status && byte != code::enq);
    if (interrupts) return abandon();

    const bool bit_7_is_spare =
        state_ == State::ram_load || state_ == State::vfu_load || state_ == State::vfu_skip;
    if (byte != input.front() && !bit_7_is_spare) {
      log_.at(offset_);
      log_.broke(eighth_bit_rule);
    }
    const Outcome outcome = take(byte);
    ++offset_;
    input.remove_prefix(1);
    if (outcome) return finish(*outcome);
  }
  return std::nullopt;
}

std::optional<Token> Parser::abandon() {
  if (state_ == State::ground) return std::nullopt;
  return finish(Kind::malformed);
}

Parser::Outcome Parser::take(char byte) {
  if (state_ == State::ground) return begin(byte);
  if (state_ == State::ram_load || state_ == State::vfu_load) return take_payload(byte);
  bytes_ += byte;
  if (state_ == State::status) return Kind::control;
  if (state_ == State::vfu_skip) return Kind::vfu_skip;
  if (!is_printable(byte) || bytes_.size() > longest_sequence) return Kind::malformed;
  if (state_ == State::parameters) return take_parameter(byte);
  if (state_ == State::escape && byte == '[') {
    state_ = State::parameters;
    parameters_.assign(1, 0);
    return std::nullopt;
  }
  if (byte >= '0') return Kind::escape;
  state_ = State::designation;
  return std::nullopt;
}

Parser::Outcome Parser::begin(char byte) {
  start_ = offset_;
  bytes_.assign(1, byte);
  payload_.clear();
  if (byte == code::esc) state_ = State::escape;
  if (byte == code::dle) state_ = State::status;
  if (byte == code::start_load && dialect_.in_703_mode) state_ = State::vfu_load;
  if (byte == code::vfu_command && dialect_.in_703_mode) state_ = State::vfu_skip;
  return state_ == State::ground ? Outcome(Kind::control) : std::nullopt;
}

Parser::Outcome Parser::take_parameter(char byte) {
  if (byte >= '0' && byte <= '9') {
    parameters_.back() = std::min(parameters_.back() * 10 + (byte - '0'), largest_parameter);
    return std::nullopt;
  }
  if (byte == ';') {
    parameters_.push_back(0);
    return std::nullopt;
  }
  if (parameters_.size() > most_parameters) {
    log_.at(start_);
    log_.broke("a sequence has more than 16 parameters");
    parameters_.resize(most_parameters);
  }
  if (byte != 'x' || !dialect_.has_ram_set()) return Kind::control_sequence;
  if (parameters_[0] > most_ram_characters) return Kind::malformed;
  if (parameters_[0] == 0) return Kind::ram_load;
  state_ = State::ram_load;
  return std::nullopt;
}

Parser::Outcome Parser::take_payload(char byte) {
  if (state_ == State::ram_load) {
    if ((byte & 0x70) != 0x20) return Kind::malformed;
    payload_ += byte;
    return payload_.size() == parameters_[0] * bytes_per_ram_character ? Outcome(Kind::ram_load)
                                                                       : std::nullopt;
  }
  const Vfu::Load load = Vfu::collect(payload_, byte);
  if (load == Vfu::Load::unfinished) return std::nullopt;
  return load == Vfu::Load::finished ? Kind::vfu_load : Kind::malformed;
}

Token Parser::finish(Kind kind) {
  state_ = State::ground;
  return {.kind = kind,
          .offset = start_,
          .bytes = bytes_,
          .parameters = std::exchange(parameters_, {}),
          .payload = payload_};
}

}  // namespace centronics::emulator::ansi
