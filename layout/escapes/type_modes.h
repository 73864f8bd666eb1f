#pragma once

#include "layout/escapes/command.h"
#include "layout/escapes/dialect.h"
#include "layout/escapes/line_setter.h"

namespace centronics::escapes {

/// The pitch and the style that a job has chosen.
class TypeModes {
 public:
  explicit TypeModes(Dialect dialect) : dialect_(dialect) {}

  /// False if the command is none of these modes, or also asks for what no printer of ours has.
  bool obey(const Command& command);
  /// SO's double width lasts for one line.
  void end_line() { wide_line_ = false; }

  [[nodiscard]] Ticks pitch() const;
  /// Italics are underlined, as on a typewriter.
  [[nodiscard]] Mark mark(char32_t character, bool italic) const;

 private:
  bool obey_control(int code);
  bool obey_ibm(const Command& command);
  bool obey_receipt(const Command& command);
  bool master_select(int bits);

  Dialect dialect_;
  Ticks base_ = ten_cpi;
  bool condensed_ = false;
  bool wide_ = false;
  bool wide_line_ = false;
  bool emphasized_ = false;
  bool double_strike_ = false;
  bool italic_ = false;
  bool underlined_ = false;
  Script script_ = Script::none;
};

}  // namespace centronics::escapes
