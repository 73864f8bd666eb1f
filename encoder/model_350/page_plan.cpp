#include "encoder/model_350/page_plan.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "encoder/model_350/dense_font.h"
#include "encoder/model_350/type.h"

namespace centronics {
namespace {

/// Bands start only at every fourth row, since no nearer one is a whole number of steps away.
constexpr int pins_a_half_band = 4;
constexpr Steps half_band{7};
/// The ninth pin, which underlines, is a row below the eighth.
constexpr int underline_steps = 2;

class PagePlanner {
 public:
  PagePlanner(const Page& page, const PrintSettings& settings)
      : page_(page), settings_(settings), reach_(settings.columns()) {}

  std::vector<PlacedPass> plan() && {
    add_dots();
    for (Steps y; y <= (page_.runs.empty() ? Steps{-1} : page_.runs.back().y); y += Steps{1}) {
      for (const Pass& pass : plan_passes(runs_between(page_, y, y + Steps{1}), settings_)) {
        for (int strike = 0; strike < settings_.strikes(); ++strike) add_text(pass, step_at(y));
        if (settings_.character_generator) add_dense_text(pass, step_at(y));
      }
    }
    std::ranges::stable_sort(passes_, {}, &PlacedPass::step);
    return std::move(passes_);
  }

 private:
  [[nodiscard]] int step_at(Steps y) const {
    return static_cast<int>(std::lround(y.inches() * steps_an_inch(settings_.cut_sheets)));
  }

  /// One plan, or with half rows one for the even rows and one for the odd.
  [[nodiscard]] std::vector<BandPlan> plans_for(int half, int halves) const {
    const int stride = settings_.half_rows() ? 2 : 1;
    std::vector<BandPlan> plans;
    plans.reserve(stride);
    for (int offset = 0; offset < stride; ++offset) {
      const int top = half * pins_a_half_band * stride + offset;
      plans.push_back(plan_band(cut_band(page_.dots, top, halves * pins_a_half_band, reach_, stride),
                                settings_.graphics_mode, dots_both_ways_));
    }
    return plans;
  }

  /// Chooses where bands start so that the head works least: the best way down from each half band is a band
  /// of one half or of two, and the best way down from there.
  void add_dots() {
    const int rows = pins_a_half_band * (settings_.half_rows() ? 2 : 1);
    const int count = (page_.dots.ink_bottom() + rows - 1) / rows;
    std::vector<double> seconds(count + 2);
    std::vector<int> halves(count);
    for (int half = count - 1; half >= 0; --half) {
      const auto total = [&](int size) {
        double sum = seconds[half + size];
        for (const BandPlan& plan : plans_for(half, size)) sum += plan.seconds;
        return sum;
      };
      const double one = total(1);
      const double two = total(2);
      halves[half] = one <= two ? 1 : 2;
      seconds[half] = std::min(one, two);
    }
    for (int half = 0; half < count; half += halves[half]) {
      int step = step_at(half_band * half);
      for (BandPlan& plan : plans_for(half, halves[half])) add(std::move(plan), step++, dots_both_ways_);
    }
  }

  void add_text(const Pass& pass, int step) {
    if (settings_.character_generator) {
      for (const bool underlined : {false, true}) {
        CramImage image = character_image(pass, underlined, settings_);
        if (!image.empty()) passes_.push_back({step, std::move(image)});
      }
      return;
    }
    // Lines of type do not touch, so nothing shows if they are printed both ways.
    const GraphicsMode mode =
        settings_.graphics_mode == GraphicsMode::apa ? GraphicsMode::automatic : settings_.graphics_mode;
    add(plan_band(character_pins(pass, settings_), mode, true), step, true);
    add(plan_band(underline_pins(pass, settings_), mode, true), step + underline_steps, true);
  }

  /// The second pass is a step lower, which is about half way to the next pin.
  void add_dense_text(const Pass& pass, int step) {
    for (int which = 0; which < dense_passes; ++which) {
      CramImage image = dense_image(pass, which, settings_);
      if (!image.empty()) passes_.push_back({step + which, std::move(image)});
    }
  }

  void add(BandPlan plan, int step, bool both_ways) {
    if (plan.passes.empty()) return;
    const int left = plan.passes.front().span().begin;
    const int right = plan.passes.back().span().end;
    const bool backwards = both_ways && std::abs(head_ - right) < std::abs(head_ - left) &&
                           std::ranges::none_of(plan.passes, &Band350::is_apa);
    if (backwards) std::ranges::reverse(plan.passes);
    head_ = backwards ? left : right;
    for (const Band350& band : plan.passes) passes_.push_back({step, band.image(both_ways)});
  }

  const Page& page_;
  const PrintSettings& settings_;
  int reach_;
  bool dots_both_ways_ = settings_.both_ways && !page_.one_way;
  int head_ = 0;
  std::vector<PlacedPass> passes_;
};

}  // namespace

std::vector<PlacedPass> plan_page(const Page& page, const PrintSettings& settings) {
  return PagePlanner(page, settings).plan();
}

}  // namespace centronics
