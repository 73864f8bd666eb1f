#pragma once

#include <optional>
#include <vector>

#include "encoder/page.h"
#include "encoder/settings.h"
#include "layout/characters/glyph_drawer.h"
#include "layout/characters/loss_counter.h"
#include "layout/pdf/glyphs/glyph_verifier.h"

namespace centronics::pdf {

struct RetypeOptions {
  /// Headlines, mathematics and foreign scripts go into type too, where they can.
  bool insist = false;
  bool doubtful_characters = false;
  /// Standard, or multipass.
  Face face = Face::standard;
  /// In inches: how far across and down the form can be printed on.
  double width = 8.5;
  double length = 11;
  /// In inches: how far the paper moves for each form.
  double feed = 11;
  /// What one form cannot hold in type goes on to others, and not into dots.
  bool more_forms = false;
  /// Under 1 if the page was shrunk by so much to close it up.
  double scale = 1;
};

struct TypedForm {
  Page page;
  /// What is left to print as graphics.
  Image graphics;
  /// Where each of DrawnPage::reserved has gone; nothing if it is on another form.
  std::vector<std::optional<Rect>> reserved;
};

struct TypedPage {
  std::vector<TypedForm> forms;
  /// The share of the page's characters that went into type.
  double typed_share = 0;
  /// Text stays dots for want of room across the form, or down it.
  bool too_wide = false;
  bool too_long = false;
  /// Text that is too small to read as dots stays so, for want of room beside a picture or other text.
  bool hemmed_in = false;
  /// Some text or rules stay dots for want of room, of any kind.
  bool has_misfits = false;
  bool has_upright_rules = false;
  /// Some text is too close for the face that was asked for.
  bool has_other_face = false;
  /// On a printer without graphics: the page has pictures, or text that could not be read.
  bool incomplete = false;
};

/// Reads a page's structure, and sets as much of it as it safely can in the printer's type.
TypedPage retype(DrawnPage drawn, const GlyphVerifier& verifier, const PrintSettings& settings,
                 const RetypeOptions& options, GlyphDrawer& drawer, LossCounter& losses);

}  // namespace centronics::pdf
