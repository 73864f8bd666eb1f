#pragma once

#include <map>
#include <string>
#include <vector>

#include "emulator/emulator.h"

namespace centronics::emulator {

/// The stock on which the marks are drawn. Inches.
struct Stock {
  double width = 8.5;
  double length = 11;
  /// How far in from the paper's left edge the head's first column lies.
  double first_column = 0;
};

/// How many forms the job touched: those that it inked or fed through, and at least one.
int count_forms(const Paper& paper, const Stock& stock);

/// A paper's marks, sorted by form once, so that drawing each form costs only what is on it.
class Picture {
 public:
  /// `paper` must outlive the picture. Throws std::invalid_argument for stock without a size.
  Picture(const Paper& paper, const Stock& stock);
  Picture(Paper&& paper, const Stock& stock) = delete;

  /// As the functions of the same names below.
  void write_png(int form, const std::string& path, int dpi = 200) const;
  void write_pdf(const std::string& path) const;

 private:
  struct Marks {
    std::vector<const Dot*> dots;
    std::vector<const Glyph*> glyphs;
  };

  /// Where ink lands on one form, in inches from its corner.
  [[nodiscard]] std::vector<Dot> ink(int form) const;

  Stock stock_;
  int forms_;
  std::map<int, Marks> marks_;
};

/// Draws one form, counted from 0, with round ink dots. Throws std::runtime_error if it cannot write.
/// It reads the whole paper: for many forms, use one Picture.
void write_png(const Paper& paper, const Stock& stock, int form, const std::string& path, int dpi = 200);

/// Draws every form, one to a page. Throws std::runtime_error if it cannot write.
void write_pdf(const Paper& paper, const Stock& stock, const std::string& path);

}  // namespace centronics::emulator
