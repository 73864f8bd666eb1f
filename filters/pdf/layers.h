#pragma once

#include <qpdf/QPDF.hh>
#include <set>

#include "system/report.h"

namespace centronics {

/// A PDF's optional content, as a viewer would have it for printing (ISO 32000, 8.11). Ghostscript 10.0 heeds
/// neither a layer's print state, nor a visibility expression, nor the layer of a form or an annotation.
class PdfLayers {
 public:
  PdfLayers(QPDF& document, Reporter& reporter);

  /// Of a group or a membership dictionary. Anything else prints.
  [[nodiscard]] bool prints(QPDFObjectHandle content, int depth = 0) const;

  /// Rewrites the document so that a renderer needs to know only which groups are off.
  void settle();

 private:
  void settle(QPDFObjectHandle object, QPDFObjectHandle& off_group) const;

  QPDF& document_;
  std::set<QPDFObjGen> off_;
};

}  // namespace centronics
