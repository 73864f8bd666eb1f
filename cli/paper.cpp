#include "cli/paper.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/terminal.h"

namespace centronics::cli {

emulator::Stock stock_for(const JobOptions& options) {
  const Form form = options.form();
  return {form.width, feed_length(form), options.first_column(form)};
}

emulator::Stock widened_to_ink(emulator::Stock stock, const emulator::Paper& paper) {
  for (const emulator::Dot& dot : paper.dots) stock.width = std::max(stock.width, dot.x + stock.first_column);
  for (const emulator::Glyph& glyph : paper.glyphs)
    stock.width = std::max(stock.width, glyph.x + glyph.width + stock.first_column);
  return stock;
}

int report_broken_rules(const std::vector<emulator::BrokenRule>& rules) {
  for (const emulator::BrokenRule& broken : rules) {
    tell_error(fmt::format("broken rule: {} ({} in all, the first at byte {})", broken.rule, broken.count,
                           broken.offset));
  }
  return rules.empty() ? 0 : 1;
}

}  // namespace centronics::cli
