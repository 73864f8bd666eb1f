#pragma once

#include <string>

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

/// Draws one form, counted from 0, with round ink dots. Throws std::runtime_error if it cannot write.
void write_png(const Paper& paper, const Stock& stock, int form, const std::string& path, int dpi = 200);

/// Draws every form, one to a page. Throws std::runtime_error if it cannot write.
void write_pdf(const Paper& paper, const Stock& stock, const std::string& path);

}  // namespace centronics::emulator
