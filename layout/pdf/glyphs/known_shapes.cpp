#include "layout/pdf/glyphs/known_shapes.h"

#include <algorithm>

#include "layout/characters/transliterate.h"
#include "layout/pdf/glyphs/claims.h"
#include "layout/pdf/glyphs/look_alikes.h"

namespace centronics::pdf {
namespace {

/// These are distances between shapes. A character is this near to itself in a like typeface,
constexpr double clear_match = 0.27;
/// as a rule this near in any ordinary one,
constexpr double likely_match = 0.42;
/// and hardly ever further than this.
constexpr double furthest_match = 0.62;
/// The 1 of Times New Roman is nearer to the l of Times than to its 1, though not by this much.
constexpr double twin_gap = 0.1;
/// Further than any two shapes are apart.
constexpr double unlimited = 9;

/// The square of how far two shapes differ in size and place, in the units of `difference`.
double misfit(const Shape& a, const Shape& b) {
  // Typefaces agree well on a character's heights, which tell $ from S and . from , and less on its width.
  constexpr double top_weight = 5;
  constexpr double bottom_weight = 4;
  constexpr double width_weight = 1.5;
  const auto square = [](double x) { return x * x; };
  return top_weight * square(a.top - b.top) + bottom_weight * square(a.bottom - b.bottom) +
         width_weight * square(a.width - b.width);
}

/// Whether a shape has about as much ink as a sample, at about its height.
bool could_be(const Shape& shape, const Shape& known) {
  // A thin typeface has this share of a sample's ink, and a heavy one so many times as much.
  constexpr double lightest = 0.3;
  constexpr double heaviest = 3;
  // In square ems: what a neighbour's overhang may add, which matters to a full stop.
  constexpr double overhang = 0.02;
  // In ems: less than parts a comma from an apostrophe, or a hyphen from an underscore.
  constexpr double furthest_centre = 0.2;
  return shape.area > lightest * known.area && shape.area < heaviest * known.area + overhang &&
         std::abs(shape.height - known.height) < furthest_centre;
}

double least_difference(const Shape& shape, const std::map<char32_t, std::vector<Shape>>& samples,
                        char32_t character) {
  double least = unlimited;
  if (const auto found = samples.find(character); found != samples.end()) {
    for (const Shape& known : found->second) least = std::min(least, difference(shape, known));
  }
  return least;
}

}  // namespace

KnownShapes::KnownShapes(const DrawnPage& specimen) {
  for (const Glyph& glyph : specimen.glyphs) {
    const auto shape = shape_of(specimen, glyph);
    if (!shape) continue;
    shapes_[plain_form(glyph.text[0])].push_back(*shape);
    if (glyph.font >= std::ssize(specimen.fonts)) continue;
    if (const std::string& font = specimen.fonts[glyph.font];
        font.ends_with("Italic") || font.ends_with("Oblique"))
      italics_[plain_form(glyph.text[0])].push_back(*shape);
  }
}

double KnownShapes::nearest(const Shape& shape, char32_t character) const {
  return least_difference(shape, shapes_, character);
}

bool KnownShapes::stands_upright(const Shape& shape, char32_t character) const {
  return nearest(shape, character) < least_difference(shape, italics_, character);
}

template <typename Wanted>
std::optional<KnownShapes::Match> KnownShapes::closest(const Shape& shape, double limit,
                                                       Wanted wanted) const {
  std::optional<Match> best;
  for (const auto& [character, samples] : shapes_) {
    if (!wanted(character)) continue;
    for (const Shape& known : samples) {
      const double by_size = misfit(shape, known);
      if (limit <= 0 || by_size >= limit * limit) continue;
      const double by_outline = difference(shape, known);
      if (const double distance = std::sqrt(by_size + by_outline * by_outline); distance < limit) {
        best = {character, distance};
        limit = distance;
      }
    }
  }
  return best;
}

Finding KnownShapes::compare(const Shape& shape, std::u32string_view claimed, bool upright) const {
  const char32_t first = claimed.size() == 1 ? claimed[0] : 0;
  const char32_t said = is_letter_or_digit(plain_form(first)) ? plain_form(first) : first;
  const auto samples = said <= U'~' ? shapes_.find(said) : shapes_.end();
  if (samples == shapes_.end()) {
    // In square ems: a neighbour's overhang is less.
    constexpr double least_area = 0.006;
    if (shape.area < least_area) return Finding::partial;
    // With no sample to weigh against it, a digit must be nearer than a clear match. 0 and 1 have twins.
    constexpr double certain_match = 0.216;
    for (char32_t digit = U'2'; digit <= U'9'; ++digit) {
      if (nearest(shape, digit) < certain_match) return Finding::contradicts;
    }
    return Finding::unchecked;
  }
  if (std::ranges::none_of(samples->second, [&](const Shape& known) { return could_be(shape, known); }))
    return Finding::partial;
  const double own = nearest(shape, said);
  if (own < clear_match) return Finding::agrees;
  // Punctuation in a word need only not be a letter or a digit in disguise. A wrong digit does the most
  // harm, so it takes the least evidence.
  // These say how many times nearer a rival must be.
  constexpr double digit_margin = 1.12;
  constexpr double letter_margin = 1.3;
  constexpr double sign_margin = 1.8;
  const double margin = is_digit(said) ? digit_margin : is_letter(said) ? letter_margin : sign_margin;
  const bool slash = said == U'/' && upright && own < likely_match;
  double best = own;
  for (char32_t other = U'0'; other <= U'z'; ++other) {
    if (slash && is_letter(other) && drawn_alike(other, U'l')) continue;
    if (is_letter_or_digit(other) && !drawn_alike(said, other)) best = std::min(best, nearest(shape, other));
  }
  // At these distances it is not what it claims, even if it is like nothing else. Letters vary the more.
  constexpr double unlike_digit = 0.56;
  constexpr double unlike_letter = 0.7;
  const double like_nothing = is_digit(said) ? unlike_digit : unlike_letter;
  if (is_letter_or_digit(said) && own >= like_nothing) return Finding::contradicts;
  if (best * margin >= own) return is_letter_or_digit(said) ? Finding::agrees : Finding::unchecked;
  // A neighbour that reaches into a letter's box makes it look like no letter in particular.
  constexpr double poor_match = 0.36;
  return !is_digit(said) && best > poor_match ? Finding::muddled : Finding::contradicts;
}

Finding KnownShapes::prove_sign(const Shape& shape, char32_t claimed, Role role, bool upright) const {
  // A letter must be this many times nearer, since some typefaces draw £ much like an f, and ¢ like a C.
  constexpr double letter_handicap = 1.22;
  // Fractions differ only in small parts, so one must be this many times nearer than any other sign.
  constexpr double fraction_lead = 1.2;
  // In ems. An em dash is typed as two hyphens, which a minus must not become.
  constexpr double shortest_em_dash = 0.7;
  const char32_t said = plain_form(claimed);
  if (!shapes_.contains(said)) {
    if (role == Role::in_figure || carries_value(claimed)) return Finding::partial;
    // An arrow or a tick is let through unless it is plainly something else.
    const auto seen = closest(shape, likely_match, [](char32_t) { return true; });
    const bool plausible =
        !seen || transliterate(claimed) == std::string(1, static_cast<char>(seen->character));
    return plausible ? Finding::unchecked : Finding::partial;
  }
  const auto own = closest(shape, furthest_match, [&](char32_t c) { return read_alike(c, said, role); });
  if (!own || (said == U'—' && role == Role::in_figure && shape.width < shortest_em_dash))
    return Finding::partial;
  // A narrow typeface's slash is another's italic l.
  const bool slash = said == U'/' && own->distance < (upright ? likely_match : clear_match);
  const auto rival_sign = [&](char32_t c) { return is_digit_or_sign(c) && !read_alike(c, said, role); };
  const auto rival_letter = [&](char32_t c) { return is_letter(c) && !(slash && drawn_alike(c, U'l')); };
  const double lead = carries_value(said) && !is_currency(said) ? fraction_lead : 1;
  const bool beaten = closest(shape, own->distance * lead, rival_sign) ||
                      closest(shape, own->distance / letter_handicap, rival_letter);
  return beaten ? Finding::partial : Finding::agrees;
}

bool KnownShapes::is_false_letter(const Shape& shape, const Glyph& glyph, const DigitStyle& style,
                                  Role role) const {
  // Outside a figure, a rival must be this many times nearer, or the words "I" and "a" would often be lost.
  constexpr double rival_handicap = 1.1;
  const bool in_figure = role == Role::in_figure;
  const char32_t said = glyph.text.size() == 1 ? plain_form(glyph.text[0]) : 0;
  // With no sample of it, it can only be asked to look like some letter.
  const auto own = closest(shape, furthest_match, [&](char32_t c) {
    return is_letter(c) && (!is_letter(said) || drawn_alike(c, said));
  });
  if (in_figure) {
    const auto is_twin = [&](char32_t c) { return is_digit(c) && drawn_alike(c, said); };
    return !own || closest(shape, own->distance, is_digit_or_sign) ||
           (style.has_digit_width(glyph) && closest(shape, own->distance + twin_gap, is_twin));
  }
  // The i of a typewriter's face has the flag and the foot of a 1, but no 1 has a dot.
  const auto is_rival = [&](char32_t c) {
    return is_digit_or_sign(c) && (said != U'i' || !shape.dotted || c != U'1');
  };
  if (is_letter(said)) return !own || closest(shape, own->distance / rival_handicap, is_rival);
  return closest(shape, std::min(own ? own->distance : unlimited, likely_match) / rival_handicap,
                 is_digit_or_sign)
      .has_value();
}

bool KnownShapes::is_false_digit(const Shape& shape, const Glyph& glyph, const DigitStyle& style) const {
  // How many times nearer a rival must be, since typefaces differ.
  constexpr double sign_handicap = 1.1;
  constexpr double letter_handicap = 1.25;
  // A glyph that is not as wide as a digit must be this many times nearer to the digit than to its twin.
  constexpr double lead_over_twin = 1.2;
  const char32_t said = plain_form(glyph.text[0]);
  const auto is_sign = [](char32_t c) { return !is_letter_or_digit(c); };
  const auto is_twin = [&](char32_t c) { return is_letter(c) && drawn_alike(c, said); };
  if (style.old_style) {
    // The samples' digits are all lining ones. An old-style digit is far from them, and near to small
    // letters.
    const auto seen = closest(shape, likely_match, [](char32_t) { return true; });
    return seen && is_sign(seen->character);
  }
  const auto own = closest(shape, furthest_match, [&](char32_t c) { return c == said; });
  if (!own) return true;
  const auto is_rival = [&](char32_t c) { return is_letter_or_digit(c) && !is_twin(c); };
  return closest(shape, own->distance / sign_handicap, is_sign) ||
         closest(shape, own->distance / letter_handicap, is_rival) ||
         closest(shape,
                 style.has_digit_width(glyph) ? own->distance - twin_gap : own->distance * lead_over_twin,
                 is_twin);
}

}  // namespace centronics::pdf
