#pragma once

#include "encoder/page.h"
#include "encoder/settings.h"
#include "layout/characters/glyph_drawer.h"
#include "layout/characters/loss_counter.h"
#include "layout/pdf/glyph_verifier.h"

namespace centronics::pdf {

struct RetypeOptions {
  /// Headlines, mathematics and foreign scripts go into type too, where they can.
  bool insist = false;
  bool doubtful_characters = false;
  /// In inches: how far across and down the form can be printed on.
  double width = 8.5;
  double length = 11;
};

/// Sets as much of a page's text as it safely can into `page`, and returns what is left to print as graphics.
Image retype(DrawnPage drawn, const GlyphVerifier& verifier, const PrintSettings& settings,
             const RetypeOptions& options, GlyphDrawer& drawer, LossCounter& losses, Page& page);

}  // namespace centronics::pdf
