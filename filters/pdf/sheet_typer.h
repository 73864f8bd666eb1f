#pragma once

#include <optional>

#include "filters/barcode/plan.h"
#include "filters/job/placing.h"
#include "filters/pdf/sheets.h"
#include "filters/pdf/upright.h"
#include "layout/pdf/retype.h"

namespace centronics {

struct TypedSheet {
  Fit fit;
  pdf::TypedPage typed;
  barcode::Plan barcodes;
};

/// Puts sheets on the form and sets them in type, upright if their text lies sideways and can be fitted so.
class SheetTyper {
 public:
  /// The arguments must outlive it.
  SheetTyper(PreparedPdf& pdf, const JobOptions& options, Reporter& reporter)
      : options_(options), reporter_(reporter), upright_pages_(pdf) {}

  /// Throws JobError.
  TypedSheet type(DrawnSheet sheet, LossCounter& losses);

  /// Made when it is first needed, since that takes a run of Ghostscript.
  const pdf::GlyphVerifier& verifier();

 private:
  [[nodiscard]] bool may_turn_back(const DrawnSheet& sheet) const;
  std::optional<TypedSheet> type_upright(const DrawnSheet& sheet, LossCounter& losses);
  TypedSheet retype(pdf::DrawnPage drawn, const Fit& fit, double closed_up, LossCounter& losses);
  void warn_of_dots(const pdf::TypedPage& typed) const;

  const JobOptions& options_;
  Reporter& reporter_;
  UprightPages upright_pages_;
  std::optional<pdf::GlyphVerifier> verifier_;
  GlyphDrawer drawer_;
};

}  // namespace centronics
