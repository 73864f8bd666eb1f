#include "encoder/model.h"

#include <algorithm>
#include <array>

namespace centronics {
namespace {

template <int... Counts>
constexpr std::array<Ticks, sizeof...(Counts)> widths{Ticks{Counts}...};

// 351 manual, 9.1. Stock is at least 3 in between folds, but a form, such as a label, may be one line long.
constexpr PaperPath series_fanfold{
    .min_width = 3, .max_width = 15, .min_length = 1.0 / 6, .max_length = 15.5, .reach = 872.0 / 66};
// On cut sheets a line ends after 3949/330 in (351 manual, table A-2).
constexpr PaperPath series_cut_sheet{
    .min_width = 4, .max_width = 12, .min_length = 3, .max_length = 15.5, .reach = 3949.0 / 330};

constexpr std::array six_and_eight{LineSpacing{6, six_lpi}, LineSpacing{8, eight_lpi}};
constexpr std::array spacings_353{LineSpacing{3, {40}}, LineSpacing{4, {30}}, LineSpacing{6, six_lpi},
                                  LineSpacing{8, eight_lpi}, LineSpacing{12, half_line}};
constexpr std::array spacings_sprinter{LineSpacing{7.2, six_lpi}};

/// What the 351, 352 and 353 share.
constexpr Model series_model(std::string_view id, std::string_view name) {
  return {.id = id,
          .name = name,
          .grid = {66, 72},
          .fanfold = series_fanfold,
          .cut_sheet = series_cut_sheet,
          // 5, 6, 8.25, 10, 12 and 16.5 cpi
          .type = {.pitches = widths<1320, 1100, 800, 660, 550, 400>,
                   .spacings = six_and_eight,
                   .national_sets = true,
                   .underline = true},
          .serial = {.buffer = 2048, .bits = 7, .talks = true},
          .selects_on_dc1 = true};
}

constexpr Model model_351() {
  Model model = series_model("351", "351");
  model.type.mixed_pitches = true;
  model.type.free_spacing = true;
  model.type.proportional = true;
  model.type.multipass = Multipass::proportional;
  model.has_half_columns = true;
  model.busy_for_every_byte = true;  // 351 manual, 8.2
  return model;
}

constexpr Model model_351_3() {
  Model model = model_351();
  model.id = "351-3";
  model.name = "351-3 and 351-4";
  model.other_id = "351-4";  // For 220 V (351 manual, B.2)
  model.type.multipass = Multipass::fixed;
  model.type.multipass_pitches = widths<1320, 1100, 660, 550>;  // 5, 6, 10 and 12 cpi (351 manual, 12.2)
  return model;
}

constexpr Model model_352() {
  Model model = series_model("352", "352");
  model.busy_for_every_byte = true;
  model.is_inferred = true;
  return model;
}

/// Eight rows take 14 steps of 1/120 in. The link is its format controller's, and the buffer is one frame.
constexpr Model model_350() {
  Model model{.id = "350",
              .name = "350",
              .language = Language::model_350,
              .grid = {100, 8 * 120.0 / 14},
              .fanfold = series_fanfold,
              .cut_sheet = series_cut_sheet,
              // 10, 12, 13.3, 15 and 16.67 cpi, and each expanded
              .type = {.pitches = widths<1320, 1100, 990, 880, 792, 660, 550, 495, 440, 396>,
                       .spacings = spacings_353,
                       .latin_1 = true,
                       .underline = true,
                       .multipass = Multipass::fixed,
                       .multipass_pitches = widths<660>},
              .serial = {.buffer = 2053}};
  model.fanfold.reach = 13.2;
  return model;
}

constexpr Model model_353() {
  Model model = series_model("353", "353");
  model.type.multipass = Multipass::fixed;
  // Its print controller takes high density to be 10 cpi (350 specification, 5.3.3).
  model.type.multipass_pitches = widths<660>;
  model.type.unconfirmed_multipass_pitches = widths<1320, 1100, 550>;
  model.controls = Controls::keypad;
  model.has_703_mode = true;
  model.has_vertical_format_unit = true;
  model.has_loadable_font = true;
  model.has_page_mode = true;
  model.factory_tab_stops = true;  // 353 specification, 3.2.1.3
  model.serial.buffer = 4096;
  model.cut_sheet.first_line = 1;  // 353 specification, 3.1.8.1.10
  model.type.pitches =
      widths<1320, 1100, 1000, 880, 800, 660, 550, 500, 440, 400>;  // and 6.6, 7.5, 13.2 and 15
  model.type.spacings = spacings_353;
  return model;
}

constexpr std::array models{
    model_350(),
    model_351(),
    model_351_3(),
    model_352(),
    model_353(),
    // Each 703 is built for one of 10, 12 and 15 cpi, which it can elongate (specification, 4.3.1 and 6.2).
    Model{.id = "703",
          .name = "703",
          .language = Language::model_703,
          .fanfold =
              {.min_width = 3, .max_width = 17.3, .min_length = 1.0 / 6, .max_length = 14, .reach = 13.2},
          .type = {.pitches = widths<1320, 1100, 880, 660, 550, 440>, .spacings = six_and_eight},
          .has_vertical_format_unit = true,
          .factory_auto_line_feed = true,
          .selects_on_dc1 = true},
    // Its paper is 110 mm wide, and a page of any width is fitted to that.
    Model{.id = "sprinter40",
          .name = "Sprinter 40",
          .language = Language::sprinter,
          .grid = {72, 72},
          .fanfold =
              {.min_width = 1, .max_width = 15, .min_length = 1.0 / 6, .max_length = 50, .reach = 280.0 / 72},
          .type = {.pitches = widths<641>, .spacings = spacings_sprinter},
          .serial = {.buffer = 40}},
};

}  // namespace

std::span<const Model> all_models() { return models; }

std::vector<std::string_view> model_ids() {
  std::vector<std::string_view> ids(models.size());
  std::ranges::transform(models, ids.begin(), &Model::id);
  return ids;
}

const Model* find_model(std::string_view id) {
  const auto* found = std::ranges::find_if(
      models, [id](const Model& model) { return id == model.id || (!id.empty() && id == model.other_id); });
  return found == models.end() ? nullptr : found;
}

std::shared_ptr<const Model> as_measured(const Model& model, DotGrid grid) {
  struct Measured {
    Model model;
    Ticks pitch;
    LineSpacing spacing;
  };
  const auto measured = std::make_shared<Measured>(Measured{model});
  Model& changed = measured->model;
  changed.grid = grid;
  // A line has no more columns than before, and the head goes no further.
  for (PaperPath* path : {&changed.fanfold, &changed.cut_sheet}) {
    const double reach = model.fanfold.reach * model.grid.across / grid.across;
    path->reach =
        model.language == Language::sprinter && path->exists() ? reach : std::min(path->reach, reach);
  }
  if (model.language == Language::sprinter) {
    measured->pitch = {static_cast<int>(model.type.pitches.front().count * model.grid.across / grid.across)};
    measured->spacing = model.type.spacings.front();
    measured->spacing.lines_per_inch *= grid.down / model.grid.down;
    changed.type.pitches = {&measured->pitch, 1};
    changed.type.spacings = {&measured->spacing, 1};
  } else {
    // A standard print controller has the 353's pitches (350 specification, 6.2.1).
    changed.type.pitches = find_model("353")->type.pitches;
  }
  return {measured, &changed};
}

const Model& default_model() { return *find_model("351"); }

}  // namespace centronics
