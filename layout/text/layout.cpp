#include "layout/text/layout.h"

#include <algorithm>

#include "layout/text/paginator.h"

namespace centronics {
namespace {

/// In characters: more than any printer's line holds, so that a longer one need not be measured.
constexpr int measured_columns = 256;

void scan(TextSource& source, const Encoding& encoding, const ReturnRules& returns, TextEvents& events,
          LossCounter& losses) {
  TextScanner scanner(returns, events, losses);
  source.rewind();
  decode(source, encoding, [&](std::u32string_view text) { scanner.scan(text); });
  scanner.finish();
}

/// Finds the longest line, in cells, up to a length that no pitch fits.
class LineMeter final : public TextEvents {
 public:
  LineMeter(const PrintSettings& settings, const TextOptions& options, GlyphDrawer* drawer)
      : speller_(settings, options.doubtful_characters, drawer),
        line_({ten_cpi * measured_columns, ten_cpi, Face::standard, options.tab_width, false}, speller_,
              losses_, [this](std::span<Cell> cells) { measure(cells); }) {}

  void text(std::u32string_view characters, Style style) override { line_.put(characters, style); }
  void tab() override { line_.tab(); }
  void backspace() override { line_.backspace(); }
  void new_line() override { line_.end_line(); }
  void new_page() override { line_.end_line(); }

  int longest(TextSource& source, const Encoding& encoding, const ReturnRules& returns) {
    scan(source, encoding, returns, *this, losses_);
    line_.end_line();
    return longest_ / ten_cpi;
  }

 private:
  void measure(std::span<Cell> cells) {
    Ticks width;
    for (const Cell& cell : cells) {
      width += cell.width;
      if (cell.character != U' ') longest_ = std::max(longest_, width);
    }
  }

  Speller speller_;
  LossCounter losses_;
  LineBuilder line_;
  Ticks longest_;
};

}  // namespace

std::vector<std::string> lay_out_text(TextSource& source, const PrintSettings& settings,
                                      const TextPaper& paper, const TextOptions& options,
                                      const std::function<void(const Page&)>& take) {
  const Encoding encoding = detect_encoding(source, options.encoding);
  const ReturnRules returns{encoding.line_ends, options.tab_width, settings};
  GlyphDrawer drawer;
  const int longest_line = options.cpi && !options.may_condense
                               ? 0
                               : LineMeter(settings, options, &drawer).longest(source, encoding, returns);
  std::vector<std::string> warnings;
  if (encoding.warning) warnings.push_back(*encoding.warning);
  const TextFormat format = choose_format(settings, paper, options, longest_line, warnings);

  LossCounter losses;
  Paginator paginator(settings, options, format, paper.length, &drawer, losses, take);
  scan(source, encoding, returns, paginator, losses);
  paginator.finish();
  for (std::string& warning : losses.warnings()) warnings.push_back(std::move(warning));
  return warnings;
}

}  // namespace centronics
