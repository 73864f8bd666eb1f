#pragma once

#include <string_view>

#include "encoder/encoder.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics {

/// Writes a whole job that makes a wrong setting plain to see. It takes one form if that is large enough.
///
/// A Sprinter takes graphics only on its parallel port, so it gets a grey wedge only if `device`, a URI or a
/// path, names one. Throws std::runtime_error if the margins leave no room.
void write_test_page(const JobOptions& options, ByteSink& sink, Reporter& reporter,
                     std::string_view device = {});

/// Whether a URI or a path names a parallel port or cable.
bool is_parallel(std::string_view device);

}  // namespace centronics
