#pragma once

#include "dither/greymap.h"
#include "filters/options/job_options.h"

/// Decides which way up, how large and where a document's pages go. Lengths are inches, from a sheet's top
/// left corner. fit_to_form() then sees to it that the sheet's ink is on the form.
namespace centronics {

/// The part of such paper that the printer can mark.
Box printable_area(const Form& paper, const JobOptions& options);

Box cell_of(const Box& area, PageGrid grid, GridCell cell);

/// Where one page goes.
struct Slot {
  Form sheet;
  /// The page is the whole sheet, at true size.
  bool alone = true;
  bool starts_sheet = true;
  /// Anticlockwise.
  int quarter_turns = 0;
  double scale = 1;
  /// The page once it is turned and scaled, and its share of the sheet, beyond which it is cut off.
  Box page;
  Box room;
};

/// `index` counts the pages of the sheet from 0. The document's `first` page decides how all sheets are
/// divided. Throws JobError if the margins leave no room.
Slot place_page(const Form& page, int index, const Form& first, const JobOptions& options);

}  // namespace centronics
