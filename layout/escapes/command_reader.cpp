#include "layout/escapes/command_reader.h"

namespace centronics::escapes {
namespace {

using Kind = Command::Kind;

bool is_digit(int byte) { return byte >= '0' && byte <= '9'; }

bool is_text(int byte) { return byte >= ' ' && byte != ascii::del; }

}  // namespace

const Command* CommandReader::next() {
  const int first = in_.peek();
  if (first < 0) return nullptr;
  command_ = {.offset = in_.offset()};
  if (is_text(first)) {
    read_text();
    return &command_;
  }
  command_.prefix = in_.take();
  command_.kind = Kind::sequence;
  if (first == ascii::esc) {
    read_escape();
  } else if (!read_receipt_command()) {
    command_.kind = Kind::control;
  }
  command_.cut_short = in_.ran_out();
  return &command_;
}

void CommandReader::read_text() {
  constexpr std::size_t longest = 4096;
  constexpr std::size_t most_continuing_bytes = 3;
  // A character of UTF-8 stays whole.
  const auto has_room = [&](int byte) {
    return command_.bytes.size() < longest + ((byte & 0xC0) == 0x80 ? most_continuing_bytes : 0);
  };
  while (is_text(in_.peek()) && has_room(in_.peek())) keep(1);
}

void CommandReader::keep(int count) {
  for (; count > 0 && !in_.ran_out(); --count) command_.bytes += static_cast<char>(in_.take());
}

int CommandReader::take_word() {
  const int low = in_.take();
  return low | in_.take() << 8;
}

bool CommandReader::has_parameters(std::string_view codes, int count) {
  if (!is_among(command_.code, codes)) return false;
  keep(count);
  return true;
}

/// The list ends with NUL, or with any value less than the one before.
void CommandReader::keep_stops() {
  for (int last = 0, stop = in_.take(); stop != ascii::nul && stop >= last; stop = in_.take()) {
    if (stop > last) command_.bytes += static_cast<char>(stop);
    last = stop;
  }
}

void CommandReader::read_escape() {
  // The second ESC begins a sequence of its own.
  command_.code = in_.peek() == ascii::esc ? ascii::esc : in_.take();
  if (!read_foreign_escape() && !read_dialects_own() && !read_epson()) command_.kind = Kind::unknown;
}

/// These begin as Epson's and IBM's do, but have text where those have a small number.
bool CommandReader::read_foreign_escape() {
  const int code = command_.code;
  const int first = in_.peek();
  const int second = in_.peek(1);
  const bool has_value = is_digit(second) || second == '-' || second == '+';
  const bool has_group = first >= 'a' && first <= 'z';
  if ((is_among(code, "&*") && has_group && (has_value || (second >= '@' && second <= 'Z'))) ||
      (is_among(code, "()") && first == 's' && has_value) || (code == '%' && first == '-' && second == '1')) {
    command_.kind = Kind::pcl;
    return true;
  }
  const bool counted = is_among(first, "@FIKT\\dg") && (in_.peek(2) == 0 || first == 'g') && second >= 0;
  if (code == '[' && !counted) {
    while (in_.peek() >= ' ' && in_.peek() < '@') in_.take();
    if (in_.peek() >= '@' && in_.peek() < ascii::del) in_.take();
  } else if (code == ')' || (code == '(' && first > ' ' && (second < 0 || in_.peek(2) != 0) &&
                             (is_digit(first) || is_among(first, "ABJKR")))) {
    // A character set, by ISO 2022.
    if (first >= 0) in_.take();
  } else if (code != ']' || !is_digit(first) || dialect_ == Dialect::ibm) {
    return false;
  }
  command_.kind = Kind::ansi;
  return true;
}

bool CommandReader::read_dialects_own() {
  if (dialect_ == Dialect::receipt) {
    return has_parameters("LSimv\f", 0) || has_parameters("=?EGKMTe", 1) || has_parameters("B", 2) ||
           has_parameters("p", 3) || has_parameters("W", 8);
  }
  if (dialect_ != Dialect::ibm) return false;
  if (command_.code == '\\') {
    keep(take_word());
  } else if (command_.code == '=') {
    in_.skip(take_word());
  } else {
    return has_parameters(":Rj", 0) || has_parameters("5P^", 1) || has_parameters("Xd", 2);
  }
  return true;
}

bool CommandReader::read_epson() {
  if (has_parameters("\x0E\x0F#012456789<=>@EFGHMOPT]g", 0) ||
      has_parameters("\x19 !%+-/3AIJNQRSUVW_adhijklmpqrstuwx{", 1) || has_parameters("$?\\cef", 2) ||
      has_parameters(":X", 3))
    return true;
  if (has_parameters("KLYZ", 2)) {
    keep(command_.word());
  } else if (has_parameters("*^", 3)) {
    keep(command_.word(1) *
         (command_.code == '^' ? 2 : bit_image_mode(command_.parameter()).bytes_a_column()));
  } else if (has_parameters("C", 1)) {
    if (command_.parameter() == 0) keep(1);
  } else if (has_parameters("BD", 0) || has_parameters("b", 1)) {
    keep_stops();
  } else if (has_parameters("([", 0)) {
    command_.function = in_.take();
    keep(take_word());
    if (command_.function == 'R' && command_.bytes.ends_with("REMOTE1")) skip_remote_mode();
  } else if (has_parameters("&", 3)) {
    skip_characters();
  } else if (has_parameters(".", 6)) {
    skip_raster();
  } else if (command_.code == ascii::soh && in_.peek() == '@') {
    skip_job_language();
  } else {
    return false;
  }
  return true;
}

/// The shapes that ESC & loads.
void CommandReader::skip_characters() {
  constexpr int bytes_of_a_nine_pin_shape = 12;
  constexpr int bytes_a_24_pin_column = 3;
  for (int code = command_.parameter(1); code <= command_.parameter(2); ++code) {
    int count = bytes_of_a_nine_pin_shape;
    if (dialect_ == Dialect::receipt) count = command_.parameter() * in_.take();
    if (dialect_ == Dialect::epson_24) {
      // Its width comes between the spaces to its left and right.
      in_.take();
      count = in_.take() * bytes_a_24_pin_column + 1;
    }
    in_.skip(count);
  }
}

/// ESC/P2's rows of dots, which may be packed in runs.
void CommandReader::skip_raster() {
  int left = command_.parameter(3) * ((command_.word(4) + 7) / 8);
  if (command_.parameter() == 0) return in_.skip(left);
  while (left > 0 && !in_.ran_out()) {
    const int counter = in_.take();
    const bool repeats = counter >= 128;
    in_.skip(repeats ? 1 : counter + 1);
    left -= repeats ? 257 - counter : counter + 1;
  }
}

/// Its commands are two letters and a count, and the last is ESC NUL.
void CommandReader::skip_remote_mode() {
  for (bool last = false; !last && !in_.ran_out();) {
    last = take_word() == ascii::esc;
    in_.skip(take_word());
  }
}

/// Lines that begin with @EJL.
void CommandReader::skip_job_language() {
  while (in_.peek() == '@' && in_.peek(1) == 'E') {
    while (in_.take() != '\n' && !in_.ran_out()) {
    }
  }
}

/// Those of ESC/POS that begin with GS, FS or DLE.
bool CommandReader::read_receipt_command() {
  const int prefix = command_.prefix;
  const std::string_view known = prefix == ascii::gs    ? "!$(*/8:BEHILPTVW\\^abcfghjkrvwz"
                                 : prefix == ascii::fs  ? "!&(-.2?CSWpq"
                                 : prefix == ascii::dle ? "\x04\x05\x14"
                                                        : "";
  if (!is_among(in_.peek(), known)) return false;
  command_.code = in_.take();
  if (prefix == ascii::dle) {
    keep(command_.code == ascii::dc4 ? 3 : 1);
  } else if (has_parameters("(8", 0)) {
    command_.function = in_.take();
    const std::uint64_t low = take_word();
    in_.skip(command_.code == '8' ? low | std::uint64_t(take_word()) << 16 : low);
  } else if (prefix == ascii::fs) {
    constexpr int bytes_of_a_kanji = 2 + 72;
    if (!has_parameters("!-CWq", 1) && !has_parameters("?Sp", 2)) has_parameters("2", bytes_of_a_kanji);
    for (int image = 0; command_.code == 'q' && image < command_.parameter(); ++image) {
      const std::uint64_t width = take_word();
      in_.skip(width * take_word() * 8);
    }
  } else if (has_parameters("*", 2)) {
    in_.skip(std::uint64_t{8} * command_.parameter(0) * command_.parameter(1));
  } else if (has_parameters("v", 6)) {
    in_.skip(static_cast<std::uint64_t>(command_.word(2)) * command_.word(4));
  } else if (has_parameters("k", 1)) {
    read_barcode();
  } else if (has_parameters("V", 1)) {
    // These ways to cut feed some paper first.
    if (command_.parameter() >= 'A') keep(1);
  } else if (!has_parameters("!/BEHITabfhjrw", 1) && !has_parameters("$LPW\\", 2) &&
             !has_parameters("^z", 3)) {
    has_parameters("g", 4);
  }
  return true;
}

void CommandReader::read_barcode() {
  if (command_.parameter() >= 'A') return in_.skip(in_.take());
  while (in_.take() != ascii::nul) {
  }
}

}  // namespace centronics::escapes
