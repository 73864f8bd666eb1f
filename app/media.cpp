#include "app/media.h"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <vector>

#include "filters/options/ipp_names.h"

namespace centronics::app {
namespace {

/// PAPPL keeps pointers to the names, so they last as long as the program.
const std::vector<std::string>& names_for(const Model& model) {
  static const auto all = [] {
    std::map<const Model*, std::vector<std::string>> models;
    for (const Model& each : all_models()) {
      std::vector<std::string>& names = models[&each];
      for (const NamedForm& named : forms_for(each)) names.push_back(pwg_name(named.form));
      const PaperPath& path = each.fanfold;
      names.push_back(fmt::format("custom_min_{:g}x{:.2g}in", path.min_width, path.min_length));
      names.push_back(fmt::format("custom_max_{:g}x{:g}in", path.max_width, path.max_length));
    }
    return models;
  }();
  return all.at(&model);
}

}  // namespace

void add_media(const Model& model, pappl_pr_driver_data_t& data) {
  for (const std::string& name : names_for(model)) data.media[data.num_media++] = name.c_str();
  data.source[data.num_source++] = "main";
  data.type[data.num_type++] = "stationery";

  pappl_media_col_t& loaded = data.media_default;
  const pwg_media_t* size = pwgMediaForPWG(data.media[0]);
  papplCopyString(loaded.size_name, data.media[0], sizeof loaded.size_name);
  papplCopyString(loaded.source, data.source[0], sizeof loaded.source);
  papplCopyString(loaded.type, data.type[0], sizeof loaded.type);
  loaded.size_width = size->width;
  loaded.size_length = size->length;
  data.media_ready[0] = loaded;
}

std::string form_keyword(const Model& model, const pappl_media_col_t& media) {
  return keyword_of(model, {media.size_width / pwg_units_an_inch, media.size_length / pwg_units_an_inch});
}

}  // namespace centronics::app
