#pragma once

#include "layout/pdf/setting/forms.h"
#include "layout/text/typesetter.h"

namespace centronics::pdf {

/// The characters with which a page is typed.
struct Alphabet {
  /// With one pass to a line, the whole page keeps to one national set.
  SetMask sets = all_sets;
  /// What that set has for an upright rule.
  char32_t bar = U'|';
};

/// Turns a layout's rows into a page's runs: its text, and its rules as bars and underlines in the same
/// passes.
class RowTyper {
 public:
  /// The arguments must outlive it.
  RowTyper(const Content& content, const Limits& limits, const Layout& layout, const PrintSettings& settings,
           const Alphabet& alphabet, Typesetter& typesetter)
      : content_(content),
        limits_(limits),
        layout_(layout),
        settings_(settings),
        alphabet_(alphabet),
        typesetter_(typesetter) {}

  void type(const FormPart& part, bool with_rules, Page& page);

 private:
  struct Stretch {
    Ticks left;
    Ticks right;
  };

  [[nodiscard]] bool is_underlined(Ticks left, Ticks right) const;
  void type_line(const Line& line, Steps y, Page& page);
  void type_bar(Ticks x, Ticks pitch, Steps y, Page& page);
  void type_rules(std::size_t row, Steps y, Page& page);
  void underline_blank(Stretch stretch, Ticks pitch, Steps y, Page& page) const;
  void fill_between_rows(std::size_t row, const FormPart& part, Page& page);

  const Content& content_;
  const Limits& limits_;
  const Layout& layout_;
  const PrintSettings& settings_;
  const Alphabet& alphabet_;
  Typesetter& typesetter_;
  /// Of the row in hand.
  std::vector<Stretch> underlines_;
};

}  // namespace centronics::pdf
