#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "emulator/emulator.h"
#include "tests/support/pdf.h"
#include "tests/support/scheduler.h"

/// What the tests through CUPS share: one scheduler, and ways to measure the emulated paper.
namespace through_cups {

using centronics::emulator::Paper;
using support::box;
using support::text;

constexpr int columns_per_inch = 66;
constexpr int rows_per_inch = 72;

/// The cheapest raster, for tests that are about paper and not about pictures.
inline const char* const coarse = "Resolution=66x72dpi";
/// For tests that measure a PDF's text as dots.
inline const char* const as_drawn = "PdfText=Graphics";

support::Scheduler& scheduler();
/// Every model that has a PPD.
std::vector<std::string> models();
std::string ppd_path(const std::string& model);
/// A queue for a 351 with the PPD's defaults.
const std::string& plain_queue();

/// The bytes of a job that must have completed without an error.
std::string bytes_of(const support::Job& job);
/// Runs jobs one after another on one printer, which must find no rule broken.
Paper emulate(const std::vector<std::string>& jobs, const std::string& model = "351");
/// Prints on the plain queue and emulates the result.
Paper print(const std::string& document, const support::Options& options = {}, int copies = 1);

/// The dots on one form, as (column, row) from its first column and its top.
struct Ink {
  std::set<std::pair<int, int>> dots;
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
};

/// Cuts the paper into forms so many rows long, up to the last that has ink.
std::vector<Ink> forms_of(const Paper& paper, int form_rows = 11 * rows_per_inch);
/// The ink of a job that must have marked its first form and no other.
Ink only_form(const Paper& paper, int form_rows = 11 * rows_per_inch);
int rows_fed(const Paper& paper);

}  // namespace through_cups
