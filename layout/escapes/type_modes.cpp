#include "layout/escapes/type_modes.h"

namespace centronics::escapes {
namespace {

constexpr Ticks fifteen_cpi{440};
/// 17.14 and 20 cpi.
constexpr Ticks condensed_pica{385};
constexpr Ticks condensed_elite{330};

}  // namespace

Ticks TypeModes::pitch() const {
  const Ticks narrow = !condensed_ || base_ == fifteen_cpi ? base_
                       : base_ == ten_cpi                  ? condensed_pica
                                                           : condensed_elite;
  return narrow * (wide_ || wide_line_ ? 2 : 1);
}

Mark TypeModes::mark(char32_t character, bool italic) const {
  const bool slanted = (italic_ || italic) && character != U' ';
  return {character, pitch(), {emphasized_ || double_strike_, underlined_ || slanted}, script_};
}

bool TypeModes::obey_control(int code) {
  switch (code) {
    case ascii::so: wide_line_ = true; return true;
    case ascii::dc4: wide_line_ = false; return true;
    case ascii::si: condensed_ = true; return true;
    case ascii::dc2:
      condensed_ = false;
      if (dialect_ == Dialect::ibm) base_ = ten_cpi;
      return true;
    default: return false;
  }
}

bool TypeModes::master_select(int bits) {
  const auto has = [bits](int bit) { return (bits >> bit & 1) != 0; };
  base_ = has(0) ? twelve_cpi : ten_cpi;
  emphasized_ = has(3);
  wide_ = has(5);
  underlined_ = has(7);
  // On a receipt printer this is double height.
  if (dialect_ == Dialect::receipt) return !has(4);
  condensed_ = has(2);
  double_strike_ = has(4);
  italic_ = has(6);
  // Proportional spacing.
  return !has(1);
}

bool TypeModes::obey_ibm(const Command& command) {
  if (command.code == ':') {
    base_ = twelve_cpi;
    condensed_ = false;
  } else if (command.code == '[' && command.function == '@') {
    // Its last two bytes are the height and the width: 1 for single, 2 for double, and 0 for as before.
    if (command.parameter(3) % 16 != 0) wide_ = command.parameter(3) % 16 == 2;
    return command.parameter(2) % 16 != 2 && command.parameter(2) / 16 != 2;
  } else {
    return (command.code == 'P' || command.code == '_') && !command.is_on();
  }
  return true;
}

bool TypeModes::obey_receipt(const Command& command) {
  if (command.prefix == ascii::gs && command.code == '!') {
    // The width less one, and the height less one.
    wide_ = command.parameter() / 16 > 0;
    return command.parameter() % 16 == 0;
  }
  if (command.prefix != ascii::esc) return false;
  switch (command.code) {
    case 'E': emphasized_ = command.is_on(); return true;
    case 'G': double_strike_ = command.is_on(); return true;
    case 'M': base_ = command.is_on() ? twelve_cpi : ten_cpi; return true;
    case '-': underlined_ = command.parameter() % '0' != 0; return true;
    case '!': return master_select(command.parameter());
    default: return false;
  }
}

bool TypeModes::obey(const Command& command) {
  if (command.kind == Command::Kind::control) return obey_control(command.prefix);
  if (dialect_ == Dialect::receipt) return obey_receipt(command);
  if (command.prefix != ascii::esc) return false;
  if (dialect_ == Dialect::ibm && is_among(command.code, "45:P[_")) return obey_ibm(command);
  switch (command.code) {
    case ascii::so:
    case ascii::si: return obey_control(command.code);
    case '!': return master_select(command.parameter());
    case 'P': base_ = ten_cpi; break;
    case 'M': base_ = twelve_cpi; break;
    case 'g': base_ = fifteen_cpi; break;
    case 'W':
      wide_ = command.is_on();
      wide_line_ = false;
      break;
    case 'E':
    case 'F': emphasized_ = command.code == 'E'; break;
    case 'G':
    case 'H': double_strike_ = command.code == 'G'; break;
    case '4':
    case '5': italic_ = command.code == '4'; break;
    case '-': underlined_ = command.is_on(); break;
    case 'S': script_ = command.is_on() ? Script::lowered : Script::raised; break;
    case 'T': script_ = Script::none; break;
    // Proportional spacing, double height, letter quality and the job's own shapes, which lose nothing while
    // they are off.
    case 'p':
    case 'w':
    case 'x':
    case '%': return !command.is_on();
    // The same for added space, justification, a typeface, outlines and colour.
    case ' ':
    case 'a':
    case 'k':
    case 'q':
    case 'r': return command.parameter() == 0;
    default: return false;
  }
  return true;
}

}  // namespace centronics::escapes
