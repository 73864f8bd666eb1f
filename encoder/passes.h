#pragma once

#include <span>
#include <string>
#include <vector>

#include "encoder/page.h"
#include "encoder/settings.h"

namespace centronics {

/// Runs that one sweep of the head can print, left to right.
struct Pass {
  Country country = Country::any;
  std::vector<const TextRun*> runs;
};

/// The runs of a page from `top` up to but not including `bottom`.
std::span<const TextRun> runs_between(const Page& page, Steps top, Steps bottom);

/// Shares the runs of one line among as few passes as it can: a pass has one national set, no overlaps and,
/// without free spacing, one pitch. Throws std::logic_error if the printer cannot overprint and one pass is
/// not enough.
std::vector<Pass> plan_passes(std::span<const TextRun> runs, const PrintSettings& settings);

/// Appends a run's codes. Whatever made the run, no control code gets through.
void append_codes(std::string& bytes, const TextRun& run);

/// A pass of one pitch as codes and spaces, from the first column.
std::string spaced_out(const Pass& pass);

}  // namespace centronics
