#pragma once

#include "filters/barcode/plan.h"
#include "filters/job/placing.h"
#include "layout/pdf/retype.h"

namespace centronics {

/// Takes the barcodes off a page that is placed on the form, so that no bar is read as a rule, and reserves
/// the paper for their new dots.
barcode::Plan lift_barcodes(pdf::DrawnPage& page, const Fit& fit, const JobOptions& options);

/// Puts them where that paper has gone.
void stamp_barcodes(const barcode::Plan& plan, const PrintSettings& settings, pdf::TypedForm& form);

}  // namespace centronics
