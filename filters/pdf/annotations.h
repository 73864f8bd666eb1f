#pragma once

#include <qpdf/QPDF.hh>

#include "filters/pdf/layers.h"
#include "system/report.h"

namespace centronics {

/// Leaves on a page only the annotations that a viewer would print (ISO 32000, 12.5), each in a form that
/// Ghostscript draws. Warns of what a reader sees on the screen and will miss on the paper.
void settle_annotations(QPDF& document, QPDFObjectHandle page, const PdfLayers& layers, Reporter& reporter);

/// Writes a label at the top and the bottom of a page whose annotations are settled.
void add_label(QPDF& document, QPDFObjectHandle page, const std::string& label);

}  // namespace centronics
