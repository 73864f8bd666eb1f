#include "layout/pdf/retype.h"

#include <map>

#include "layout/pdf/setting/across.h"
#include "layout/pdf/setting/collisions.h"
#include "layout/pdf/setting/down.h"
#include "layout/pdf/setting/drawing.h"
#include "layout/pdf/setting/spelling.h"
#include "layout/pdf/structure/alignment.h"
#include "layout/pdf/structure/decoration.h"
#include "layout/pdf/structure/lifting.h"
#include "layout/pdf/structure/text_lines.h"
#include "layout/text/format.h"

namespace centronics::pdf {
namespace {

/// Each round leaves more of the page as it is drawn. A page that is not settled by then stays so altogether.
constexpr int most_rounds = 10;
/// More than the closest type can put on a form, with a space between each two.
constexpr std::size_t most_phrases = 5000;
/// In points: smaller letters have fewer than four pins to their height.
constexpr double least_legible_as_dots = 7.5;
/// The least by which feeds of 6 and 8 lines an inch can differ.
constexpr Steps feed_unit = six_lpi - eight_lpi;

Limits limits_of(const PrintSettings& settings, const RetypeOptions& options) {
  Limits limits{.pitches = pitches_for(settings, Face::standard),
                .free_spacing = settings.model->type.free_spacing,
                .one_pass = !settings.can_overprint(),
                .quality = settings.quality,
                .face = options.face,
                .unit = feed_unit,
                .apart = eight_lpi,
                .first = half_line,
                .width = Ticks::from_inches(options.width),
                .length = Steps::from_inches(options.length),
                .stretch = 1 / options.scale};
  if (limits.one_pass) limits.unit = limits.apart = limits.first = six_lpi;
  if (settings.model->language == Language::model_703) {
    limits.pitches = {settings.fitted_pitch};
    limits.unit = limits.apart = limits.first = settings.switched_spacing;
  }
  return limits;
}

class Retyper {
 public:
  Retyper(DrawnPage& drawn, const PrintSettings& settings, const RetypeOptions& options, Limits limits,
          GlyphDrawer& drawer)
      : drawn_(drawn),
        settings_(settings),
        options_(options),
        limits_(std::move(limits)),
        speller_(settings, options.doubtful_characters, &drawer),
        phrase_speller_(settings, speller_, options.insist),
        typesetter_(settings, speller_, &drawer) {}

  TypedPage run(const GlyphVerifier& verifier, LossCounter& losses) && {
    ground_box_drawing(drawn_);
    phrases_ = find_phrases(drawn_, verifier.examine(drawn_));
    result_.too_long = phrases_.size() > most_phrases;
    if (!phrases_.empty() && !result_.too_long) {
      drop_decoration(drawn_, phrases_);
      phrase_speller_.lift(phrases_, drawn_.artwork);
      content_.rules = find_rules(drawn_.artwork, phrases_);
    }
    for (int round = 0; round < most_rounds && (typed_share() > 0 || !content_.rules.empty()); ++round) {
      const Misfits misfits = arrange();
      if (misfits.empty()) {
        print();
        phrase_speller_.count_losses(phrases_, losses);
        return std::move(result_);
      }
      result_.has_misfits = true;
      leave_as_drawn(misfits);
    }
    for (Phrase& phrase : phrases_) phrase.lifted = false;
    result_.forms.push_back({{.length = options_.feed},
                             without_text(drawn_, phrases_),
                             {drawn_.reserved.begin(), drawn_.reserved.end()}});
    return std::move(result_);
  }

 private:
  [[nodiscard]] double typed_share() const {
    double typed = 0;
    double all = 0;
    for (const Phrase& phrase : phrases_) {
      for (const Word& word : phrase.words) {
        all += static_cast<double>(word.glyphs.size());
        typed += phrase.lifted && !word.cells.empty() ? static_cast<double>(word.glyphs.size()) : 0;
      }
    }
    return typed /
           std::max(1.0, all + static_cast<double>(std::ranges::count(drawn_.glyphs, false, &Glyph::level)));
  }

  void paint_reserved(std::uint8_t shade) {
    for (const Rect& rect : drawn_.reserved)
      graphics_.each_pixel(rect, [&](std::size_t at) { graphics_.shades[at] = shade; });
  }

  [[nodiscard]] std::optional<Rect> place_of(const Rect& reserved, const FormPart& part) const {
    const Rect middle{reserved.centre(), reserved.middle(), reserved.centre(), reserved.middle()};
    for (std::size_t at = 0; at < content_.pictures.size(); ++at) {
      if (content_.pictures[at].bounds.holds(middle) && part.has(height_of_picture(at, content_, layout_)))
        return reserved.moved(layout_.shifts[at].right, layout_.shifts[at].down - points(part.origin));
    }
    return std::nullopt;
  }

  void read_content() {
    graphics_ = without_text(drawn_, phrases_);
    erase_rules(content_.rules, drawn_.artwork, graphics_);
    paint_reserved(255);
    content_.pictures = find_pictures(graphics_);
    if (!settings_.model->has_graphics()) {
      const auto has_doubts = [](const Phrase& phrase) {
        return std::ranges::any_of(phrase.words, &Word::doubtful);
      };
      result_.incomplete = !content_.pictures.empty() || std::ranges::any_of(phrases_, has_doubts);
      content_.pictures.clear();
    }
    content_.blocks = find_blocks(phrases_, content_.rules);
    choose_anchors(content_.blocks, content_.rules, drawn_.whole.x_of(drawn_.whole.width / 2));
    choose_families(content_.blocks);
  }

  Misfits arrange() {
    read_content();
    if (Misfits misfits = limits_.one_pass ? find_level_with_pictures(content_) : Misfits{}; !misfits.empty())
      return misfits;
    const ShadeMap ink(graphics_, 1);
    if (Misfits misfits = place_across(content_, limits_, ink, layout_); !misfits.empty()) {
      result_.too_wide = true;
      return misfits;
    }
    for (bool endless = options_.more_forms;; endless = false) {
      if (Misfits misfits = place_down(content_, limits_, ink, endless, layout_); !misfits.empty()) {
        result_.too_long = true;
        return misfits;
      }
      parts_ = endless ? cut_into_forms(content_, limits_, layout_) : std::vector<FormPart>(1);
      if (!parts_.empty()) break;
    }
    Misfits misfits = find_collisions(content_, limits_, ink, layout_);
    const auto is_small = [&](std::size_t block) {
      return content_.blocks[block].size() < least_legible_as_dots;
    };
    result_.hemmed_in = result_.hemmed_in || std::ranges::any_of(misfits.blocks, is_small);
    return misfits;
  }

  void leave_as_drawn(const Misfits& misfits) {
    for (const std::size_t block : misfits.blocks) {
      for (Phrase* phrase : content_.blocks[block].lines) phrase->lifted = false;
    }
    std::erase_if(content_.rules,
                  [&](const Rule& rule) { return std::ranges::count(misfits.frames, rule.frame) > 0; });
    // A frame is known by its first rule.
    std::map<std::size_t, std::size_t> numbers;
    for (std::size_t at = 0; at < content_.rules.size(); ++at)
      content_.rules[at].frame = numbers.try_emplace(content_.rules[at].frame, at).first->second;
  }

  void print() {
    const bool draws_rules = settings_.draws_rules() && !limits_.one_pass && settings_.model->has_graphics();
    RowTyper typer(content_, limits_, layout_, settings_, phrase_speller_.alphabet(), typesetter_);
    paint_reserved(0);
    for (const FormPart& part : parts_) {
      TypedForm form{{.length = options_.feed},
                     draw_pictures(drawn_, graphics_, content_, limits_, layout_, part)};
      for (const Rect& rect : drawn_.reserved) form.reserved.push_back(place_of(rect, part));
      typer.type(part, !draws_rules, form.page);
      if (draws_rules) draw_rules(content_, layout_, part, settings_, form.page);
      result_.forms.push_back(std::move(form));
    }
    result_.typed_share = typed_share();
    result_.has_other_face =
        limits_.face != Face::standard &&
        std::ranges::any_of(layout_.styles, [](const BlockStyle& style) { return style.pitch != ten_cpi; });
    result_.has_upright_rules = std::ranges::any_of(content_.rules, &Rule::upright);
  }

  DrawnPage& drawn_;
  const PrintSettings& settings_;
  const RetypeOptions& options_;
  Limits limits_;
  Speller speller_;
  PhraseSpeller phrase_speller_;
  Typesetter typesetter_;
  std::vector<Phrase> phrases_;
  /// The page without what goes into type.
  Image graphics_;
  Content content_;
  Layout layout_;
  std::vector<FormPart> parts_;
  TypedPage result_;
};

}  // namespace

TypedPage retype(DrawnPage drawn, const GlyphVerifier& verifier, const PrintSettings& settings,
                 const RetypeOptions& options, GlyphDrawer& drawer, LossCounter& losses) {
  const Limits limits = limits_of(settings, options);
  if (options.face == Face::multipass) {
    // It has one pitch, so paragraphs and cells take more lines if the page has room for them.
    Limits one_pitch = limits;
    one_pitch.pitches = {ten_cpi};
    DrawnPage copy = drawn;
    LossCounter with_these = losses;
    TypedPage typed = Retyper(copy, settings, options, one_pitch, drawer).run(verifier, with_these);
    if (!typed.has_misfits) {
      losses = with_these;
      return typed;
    }
  }
  return Retyper(drawn, settings, options, limits, drawer).run(verifier, losses);
}

}  // namespace centronics::pdf
