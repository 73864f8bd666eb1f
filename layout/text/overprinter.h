#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "encoder/settings.h"
#include "layout/characters/line_ends.h"
#include "layout/characters/loss_counter.h"
#include "layout/text/events.h"

namespace centronics {

/// What decides the effect of a CR.
struct ReturnRules {
  LineEnds line_ends;
  int tab_width;
  const PrintSettings& settings;
};

/// Holds each line, and merges the passes that CRs make over it. Passes that cannot share a line get one
/// each.
class Overprinter final : public TextEvents {
 public:
  /// The arguments must outlive it.
  Overprinter(const ReturnRules& rules, TextEvents& events, LossCounter& losses);

  void text(std::u32string_view characters, Style style) override;
  void tab() override { text(U"\t", {}); }
  void backspace() override { text(U"\b", {}); }
  void carriage_return() { text(U"\r", {}); }
  void new_line() override;
  void new_page() override;
  /// Sends what it holds.
  void end_line();

 private:
  /// False, with nothing sent, if there is one pass or if they do not fit together.
  bool send_merged();
  void send_as_lines();

  const ReturnRules& rules_;
  TextEvents& events_;
  LossCounter& losses_;
  /// The CRs may be the file's line ends.
  bool may_be_lines_;
  std::u32string codes_;
  std::vector<Style> styles_;
  /// The line was too long to hold, and its start has been sent.
  bool spilled_ = false;
  /// A CR straight after an LF has nothing to return over.
  bool at_margin_;
  /// CRs that have not yet been followed by text.
  std::size_t returns_ = 0;
};

}  // namespace centronics
