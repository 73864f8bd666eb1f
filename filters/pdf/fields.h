#pragma once

#include <qpdf/QPDF.hh>

#include "system/report.h"

namespace centronics {

/// Gives a form field's widget the one appearance that a viewer would show for its value (ISO 32000, 12.7),
/// or none if it shows nothing.
void settle_field(QPDF& document, const QPDFObjectHandle& widget, Reporter& reporter);

/// Warns that a field is left out, if it has a value.
void warn_of_unprinted_field(const QPDFObjectHandle& widget, Reporter& reporter);

}  // namespace centronics
