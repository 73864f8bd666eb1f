#pragma once

#include "encoder/page.h"
#include "filters/barcode/search.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics::barcode {

/// The codes of a page that is placed on the form, if the job wants them redrawn. They stay within `bounds`.
Plan plan_for(const Greymap& page, const Box& bounds, const JobOptions& options);

void warn_of_doubts(const Plan& plan, Reporter& reporter);

/// Adds a code's dots to a page, moved by so many inches.
void stamp(const Redrawn& code, double right, double down, const PrintSettings& settings, Page& page);

}  // namespace centronics::barcode
