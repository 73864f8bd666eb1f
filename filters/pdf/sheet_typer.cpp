#include "filters/pdf/sheet_typer.h"

#include "filters/pdf/barcodes.h"
#include "filters/pdf/specimen.h"
#include "layout/pdf/moving.h"

namespace centronics {
namespace {

constexpr double points = 72;

/// Legal paper on its side is 0.61 as wide as it is long. Anything slimmer is an envelope or a label, which
/// goes through the printer sideways on purpose.
constexpr double least_upright_shape = 0.58;
/// With less of its text in type, a page is better left at its true size.
constexpr double least_typed_upright = 0.8;
/// In inches: what a page that has to be closed up keeps blank at each side, unless its columns need it.
constexpr double upright_margin = 0.25;

/// Keeps true size and place if the ink allows it, and otherwise takes the whole width.
void close_up(DrawnSheet& sheet, Fit& fit, double first_usable) {
  const Box ink = sheet.shades().marked();
  if (ink.empty()) return;
  const Form size{ink.right - ink.left, ink.bottom - ink.top};
  const double room = fit.width - first_usable;
  const bool in_place = ink.left + fit.right >= first_usable && ink.right + fit.right <= fit.width;
  const double scale =
      std::min({1.0, in_place ? 1 : std::max(room - 2 * upright_margin, room / 2) / size.width,
                fit.length / size.length});
  const double right =
      in_place ? fit.right : first_usable + (room - size.width * scale) / 2 - ink.left * scale;
  const double top = std::max(0.0, std::min(ink.top + fit.down, fit.length - size.length * scale));
  fit.scale = scale;
  move_page(sheet.drawn, scale, right * points, (top - ink.top * scale) * points);
}

}  // namespace

const pdf::GlyphVerifier& SheetTyper::verifier() {
  return verifier_ ? *verifier_ : verifier_.emplace(make_glyph_verifier());
}

TypedSheet SheetTyper::retype(pdf::DrawnPage drawn, const Fit& fit, double closed_up, LossCounter& losses) {
  const bool has_dots = options_.model().has_graphics();
  const barcode::Plan barcodes = lift_barcodes(drawn, fit, options_);
  if (drawn.glyphs.empty()) {
    pdf::TypedPage untyped;
    untyped.forms.push_back({{.length = fit.form.length},
                             std::move(drawn.whole),
                             {drawn.reserved.begin(), drawn.reserved.end()}});
    return {fit, std::move(untyped), barcodes};
  }
  const double reach_703 = line_capacity_703 * options_.print.fitted_pitch.inches();
  const pdf::RetypeOptions retyping{
      .insist = options_.pdf_text == PdfText::native,
      .doubtful_characters = options_.text.doubtful_characters,
      .face = options_.model().language == Language::model_350 ? options_.text.face : Face::standard,
      .width = has_dots ? fit.width : std::min(fit.width, reach_703),
      .length = fit.length,
      .feed = fit.form.length,
      .more_forms = options_.more_forms || !has_dots,
      .scale = closed_up};
  return {fit, pdf::retype(std::move(drawn), verifier(), options_.print, retyping, drawer_, losses),
          barcodes};
}

void SheetTyper::warn_of_dots(const pdf::TypedPage& typed) const {
  if (!options_.model().has_graphics()) return;
  if (typed.has_other_face) {
    reporter_.warn(
        "Some text does not fit at 10 cpi, the one pitch of multipass type, so it prints in standard type. "
        "Make it larger, or give it more room.");
  }
  if (typed.too_wide) {
    reporter_.warn(
        "Some lines hold too much for the printer's type on this form, so they print as dots and may be hard "
        "to read. Use wider paper, or fewer columns.");
  }
  if (typed.too_long && !options_.more_forms) {
    reporter_.warn(
        "A page holds too much for the printer's type on one form, so some text prints as dots and may be "
        "hard to read. Use SmallPrint=MoreForms to carry it over.");
  } else if (typed.too_long || typed.hemmed_in) {
    reporter_.warn(
        "Some small text must keep its place beside a picture, so it prints as dots and may be hard to read. "
        "Make it larger, or use a larger form.");
  }
}

bool SheetTyper::may_turn_back(const DrawnSheet& sheet) const {
  const Arrangement& asked = options_.arrangement;
  const bool as_asked = asked.quarter_turns != 0 || asked.number_up.count > 1 || asked.border_lines > 0 ||
                        asked.scaling == Scaling::none || asked.scaling == Scaling::fill;
  if (options_.wide_pages == WidePages::turned || as_asked) return false;
  return options_.wide_pages == WidePages::upright ||
         options_.form().width >= least_upright_shape * sheet.size.length;
}

std::optional<TypedSheet> SheetTyper::type_upright(const DrawnSheet& sheet, LossCounter& losses) {
  const int turns = quarter_turns_of_text(sheet.drawn);
  auto page = turns != 0 && may_turn_back(sheet) ? upright_pages_.draw(sheet.last_page, turns) : std::nullopt;
  if (!page) return std::nullopt;
  DrawnSheet upright{sheet.size.turned(1),
                     {page->whole.pixels_per_point * points, page->whole.pixels_per_point * points},
                     std::move(*page)};
  Fit fit = fit_to_form(upright.size, options_.form(), {}, options_, reporter_);
  close_up(upright, fit, std::max(0.0, options_.left_margin));
  LossCounter with_these = losses;
  TypedSheet result = retype(std::move(upright.drawn), fit, fit.scale, with_these);
  warn_of_dots(result.typed);
  if (options_.wide_pages != WidePages::upright && result.typed.typed_share < least_typed_upright)
    return std::nullopt;
  losses = with_these;
  return result;
}

TypedSheet SheetTyper::type(DrawnSheet sheet, LossCounter& losses) {
  if (auto upright = type_upright(sheet, losses)) return std::move(*upright);
  const Fit fit = fit_to_form(sheet.size, options_.form(), sheet.shades().marked(), options_, reporter_);
  move_page(sheet.drawn, fit.scale, fit.right * points, fit.down * points);
  TypedSheet result = retype(std::move(sheet.drawn), fit, 1, losses);
  warn_of_dots(result.typed);
  return result;
}

}  // namespace centronics
