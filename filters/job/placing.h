#pragma once

#include "dither/greymap.h"
#include "dither/plane.h"
#include "encoder/page.h"
#include "filters/options/job_options.h"
#include "system/report.h"

namespace centronics {

/// In inches, each way: the most that is rendered at true size.
constexpr double largest_page = 50;

/// A rendered page. The greymap's placement counts from the paper's top left corner.
struct Sheet {
  Form size;
  /// What it is printed on.
  Form form;
  Greymap shades;
  /// Whoever rendered it left out what lies beyond its right edge.
  bool cropped = false;
};

/// Throws JobError if the printer has no graphics.
void check_graphics(const JobOptions& options);

/// Throws JobError if a page of this size cannot be printed. Call it before reading the page.
void check_page(const Form& page, const JobOptions& options);

/// Where a page goes on the form: scaled about its top left corner, then moved by so many inches to count
/// from the head's first column and line.
struct Fit {
  Form form;
  Grid grid;
  /// How far across and down the form can be printed on.
  double width = 0;
  double length = 0;
  double scale = 1;
  double right = 0;
  double down = 0;
};

/// Keeps true size and place where the page's marks allow it. Marks that the form would lose are moved onto
/// it, and shrunk only if that is not enough, unless print-scaling=none. Warns of each.
Fit fit_to_form(const Form& page, const Form& form, const Box& marked, const JobOptions& options,
                Reporter& reporter);

/// Halftones shades that are already placed on the form, and adds the dots to the page.
void add_graphics(const Greymap& shades, const Fit& fit, const JobOptions& options, Page& page);

/// Fits a sheet to the form, and adds its dots to the page.
void add_sheet(Sheet sheet, const JobOptions& options, Reporter& reporter, Page& page);

/// The same for a sheet that has a page to itself.
Page to_page(Sheet sheet, const JobOptions& options, Reporter& reporter);

}  // namespace centronics
