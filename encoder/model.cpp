#include "encoder/model.h"

#include <algorithm>
#include <array>

namespace centronics {
namespace {

// 351 manual, 9.1. Stock is at least 3 in between folds, but a form, such as a label, may be one line long.
constexpr PaperPath series_fanfold{
    .min_width = 3, .max_width = 15, .min_length = 1.0 / 6, .max_length = 15.5, .columns = 872};
// On cut sheets a line ends after 3949/330 in (351 manual, table A-2), which is 789 whole columns.
constexpr PaperPath series_cut_sheet{
    .min_width = 4, .max_width = 12, .min_length = 3, .max_length = 15.5, .columns = 789};

constexpr Model series_model(std::string_view id, std::string_view name) {
  return {.id = id, .name = name, .grid = {66, 72}, .fanfold = series_fanfold, .cut_sheet = series_cut_sheet};
}

constexpr Model model_353() {
  Model model = series_model("353", "353");
  model.has_703_mode = true;
  model.cut_sheet.first_line = 1;  // 353 specification, 3.1.8.1.10
  return model;
}

constexpr std::array models{
    series_model("351", "351"),
    series_model("351-3", "351-3 and 351-4"),
    series_model("352", "352"),
    model_353(),
};

}  // namespace

std::span<const Model> all_models() { return models; }

const Model* find_model(std::string_view id) {
  // The 351-4 is a 351-3 for 220 V (351 manual, B.2).
  const auto* found = std::ranges::find(models, id == "351-4" ? "351-3" : id, &Model::id);
  return found == models.end() ? nullptr : found;
}

const Model& default_model() { return *find_model("351"); }

}  // namespace centronics
