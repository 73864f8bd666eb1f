#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emulator/ansi/dialect.h"
#include "emulator/rule_log.h"

namespace centronics::emulator::ansi {

/// Seven columns of two nibbles (353 specification, 3.4.3.13).
inline constexpr std::size_t bytes_per_ram_character = 14;
inline constexpr int most_ram_characters = 96;

/// One whole command, or a stretch of printable bytes.
struct Token {
  enum class Kind { data, control, escape, control_sequence, ram_load, vfu_load, vfu_skip, malformed };

  Kind kind = Kind::data;
  std::size_t offset = 0;
  /// The command without its payload. Bit 7 is cleared, except in data.
  std::string_view bytes;
  /// The numbers of an ESC [ sequence: at least one, and 0 where one was left out.
  std::vector<int> parameters;
  std::string_view payload;
};

/// Cuts the stream into tokens. Knows their shapes (351 manual, 10.3), not their meanings.
class Parser {
 public:
  Parser(const Dialect& dialect, RuleLog& log) : dialect_(dialect), log_(log) {}

  /// Takes the next token off `input`, or all of it if it completes none. A token lasts until the next call.
  std::optional<Token> next(std::string_view& input);
  /// Gives up the unfinished command, if there is one.
  std::optional<Token> abandon();
  /// How many bytes it has taken.
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  enum class State { ground, status, escape, designation, parameters, ram_load, vfu_load, vfu_skip };
  using Outcome = std::optional<Token::Kind>;

  Outcome take(char byte);
  Outcome begin(char byte);
  Outcome take_parameter(char byte);
  Outcome take_payload(char byte);
  Token finish(Token::Kind kind);

  Dialect dialect_;
  RuleLog& log_;
  State state_ = State::ground;
  std::size_t offset_ = 0;
  std::size_t start_ = 0;
  std::string bytes_;
  std::string payload_;
  std::vector<int> parameters_;
};

}  // namespace centronics::emulator::ansi
