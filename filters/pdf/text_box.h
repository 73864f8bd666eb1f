#pragma once

#include <qpdf/QPDF.hh>
#include <string>

namespace centronics {

/// Text that a viewer would lay out by itself: a field's value, or a remark. Lengths are points.
struct PdfTextBox {
  /// UTF-8.
  std::string text;
  /// The document's "default appearance": operators that give the size and the colour.
  std::string style;
  /// The share of a line's spare room that lies to its left.
  double alignment = 0;
  bool multiline = false;
  /// If positive, each character has one of so many equal cells.
  int cells = 0;
  /// Anticlockwise.
  int quarter_turns = 0;
  /// Each a colour's array, or null for none.
  QPDFObjectHandle background = QPDFObjectHandle::newNull();
  QPDFObjectHandle border = QPDFObjectHandle::newNull();

  /// Whether the standard fonts have all of its characters. Any other is drawn as a question mark.
  [[nodiscard]] bool can_be_shown() const;
};

/// Gives an annotation that appearance. The text is made smaller if that is the only way to show all of it.
void set_appearance(QPDF& document, QPDFObjectHandle annotation, const PdfTextBox& box);

}  // namespace centronics
