#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "layout/text/format.h"
#include "layout/text/highlight.h"
#include "layout/text/line_builder.h"
#include "layout/text/scanner.h"

namespace centronics {

/// Sets text in lines, columns and pages, holding one page at a time.
class Paginator final : public TextEvents {
 public:
  using Take = std::function<void(const Page&)>;

  /// The arguments must outlive it.
  Paginator(const PrintSettings& settings, const TextOptions& options, const TextFormat& format,
            double form_length, GlyphDrawer* drawer, LossCounter& losses, Take take);

  void text(std::u32string_view characters, Style style) override;
  void tab() override { builder().tab(); }
  void backspace() override { builder().backspace(); }
  void new_line() override;
  void new_page() override;
  void finish();

 private:
  /// The line builder, with anything that plain_ holds put into it.
  LineBuilder& builder();
  LinePlace next_line();
  void add_line(std::span<Cell> cells);
  SetMask share_one_set(std::span<Cell> cells);
  void next_column();
  /// For the form's page with that index.
  void add_heading(int index);
  void hand_on();
  /// Columns are counted through all the pages of a form.
  [[nodiscard]] int all_columns() const { return options_.columns * options_.number_up.count; }
  [[nodiscard]] GridCell cell_of(int column) const;
  [[nodiscard]] int line_on_form(int column, int line) const;
  [[nodiscard]] LinePlace place(int column, int line) const;
  [[nodiscard]] int body_lines() const { return format_.lines - format_.heading_lines; }

  const PrintSettings& settings_;
  const TextOptions& options_;
  TextFormat format_;
  LossCounter& losses_;
  Take take_;
  Speller speller_;
  Typesetter typesetter_;
  LineBuilder line_;
  /// Most lines are one stretch of ASCII that fits. It waits here, and becomes a run without ever being
  /// cells.
  std::string plain_;
  std::optional<Highlighter> highlighter_;

  Page page_;
  int pages_ = 0;
  int column_ = 0;
  int row_ = 0;
  /// For each row of the page, the national sets that its earlier columns allow.
  std::vector<SetMask> row_sets_;
};

}  // namespace centronics
