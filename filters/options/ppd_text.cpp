#include "filters/options/ppd_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "filters/options/forms.h"
#include "filters/options/job_options.h"
#include "filters/options/table.h"

namespace centronics {
namespace {

constexpr double points = 72;
/// In points, and too small to change a raster. Where CUPS's own pdftopdf arranges the pages, it crops a page
/// that is too large if the paper has no margin at all, and otherwise shrinks it.
constexpr double token_margin = 0.01;

std::string header(const Model& model) {
  std::string file_name = fmt::format("CEN{:.5}.PPD", model.id);
  std::ranges::transform(file_name, file_name.begin(),
                         [](char c) { return static_cast<char>(std::toupper(c)); });
  return fmt::format(R"ppd(*PPD-Adobe: "4.3"
*% Generated from the driver's model table. Licensed under the Apache License, version 2.0.
*FormatVersion: "4.3"
*FileVersion: "{version}"
*LanguageVersion: English
*LanguageEncoding: ISOLatin1
*PCFileName: "{file_name}"
*Manufacturer: "Centronics"
*Product: "({name})"
*ModelName: "Centronics {name}"
*ShortNickName: "Centronics {name}"
*NickName: "Centronics {name}, {version}"
*1284DeviceID: "MFG:Centronics;MDL:{id};"
*CentronicsModel: "{id}"
*PSVersion: "(3010.000) 0"
*LanguageLevel: "3"
*ColorDevice: False
*DefaultColorSpace: Gray
*FileSystem: False
*Throughput: "1"
*LandscapeOrientation: Plus90
*TTRasterizer: Type42
*cupsVersion: 2.2
*cupsLanguages: "en"
*cupsManualCopies: True
*cupsMaxCopies: {copies}
)ppd",
                     fmt::arg("version", CENTRONICS_VERSION), fmt::arg("file_name", file_name),
                     fmt::arg("name", model.name), fmt::arg("id", model.id), fmt::arg("copies", most_copies));
}

std::string filters(const Model& model) {
  std::string text;
  const auto route = [&](const char* filter, std::initializer_list<const char*> types) {
    for (const char* type : types) text += fmt::format("*cupsFilter: \"{} 0 {}\"\n", type, filter);
  };
  // What pdftocentronics makes, if it is installed.
  route("-", {"application/vnd.centronics"});
  if (model.has_graphics())
    route("rastertocentronics", {"application/vnd.cups-raster", "image/pwg-raster", "image/urf"});
  // To CUPS, text with one NUL or ESC in it is of no known type, which it would send to the printer raw. Our
  // route costs the same, and wins only because cupsFilter, unlike cupsFilter2, leads straight to the
  // printer.
  route("texttocentronics",
        {"text/plain", "application/octet-stream", "application/x-cshell", "application/x-csource",
         "application/x-perl", "application/x-shell", "text/css"});
  // CUPS takes a file that begins with ESC @ for raw, and has a route of its own for that, which costs
  // nothing.
  text += "*cupsFilter: \"application/vnd.cups-raw -1 texttocentronics\"\n";
  route("commandtocentronics", {"application/vnd.cups-command"});
  return text + "*cupsCommands: \"PrintSelfTestPage ReportLevels ReportStatus\"\n";
}

/// Its type and limits, as a custom option states them.
std::string parameter(const OtherValues& values) {
  switch (values.kind) {
    case OtherValues::Kind::length:
      return fmt::format("points {:g} {:g}", values.least * points, values.most * points);
    case OtherValues::Kind::number: return fmt::format("real {:g} {:g}", values.least, values.most);
    case OtherValues::Kind::whole_number: return fmt::format("int {:g} {:g}", values.least, values.most);
    default: return fmt::format("string 1 {}", longest_ppd_value);
  }
}

std::string option(const OptionSpec& spec) {
  const bool boolean = spec.choices.front().keyword == "False";
  std::string text =
      fmt::format("*OpenUI *{0}/{1}: {2}\n*OrderDependency: 10 AnySetup *{0}\n*Default{0}: {3}\n",
                  spec.keyword, spec.label, boolean ? "Boolean" : "PickOne", spec.initial);
  for (const Choice& choice : spec.choices) {
    text += fmt::format("*{} {}/{}: \"{}\"\n", spec.keyword, choice.keyword, choice.label, choice.postscript);
  }
  text += fmt::format("*CloseUI: *{}\n", spec.keyword);
  if (spec.others && spec.storage == Storage::ppd) {
    text += fmt::format("*Custom{0} True: \"pop\"\n*ParamCustom{0} {1}/{2}: 1 {3}\n", spec.keyword,
                        spec.others->kind == OtherValues::Kind::length ? "Length" : "Value", spec.label,
                        parameter(*spec.others));
  }
  return text;
}

std::string page_sizes(const Model& model) {
  const PaperPath& path = model.fanfold;
  OptionSpec sizes{"PageSize", "Page Size"};
  std::string areas;
  for (const auto& [keyword, label, form] : forms_for(model)) {
    const double width = form.width * points;
    const double length = form.length * points;
    const double left = strip_width(form) * points;
    const bool is_shrunk = model.language == Language::sprinter && form.width > thermal_paper_width;
    const double right = is_shrunk ? width : std::min(width - left, left + std::floor(path.reach * points));
    sizes.choices.push_back(
        {std::string(keyword), std::string(label),
         fmt::format("<</PageSize[{:g} {:g}]/ImagingBBox null>>setpagedevice", width, length)});
    areas += fmt::format(
        "*ImageableArea {0}/{1}: \"{2:g} 0 {3:g} {5:g}\"\n*PaperDimension {0}/{1}: \"{4:g} {5:g}\"\n",
        keyword, label, left, right - token_margin, width, length);
  }
  sizes.initial = sizes.choices.front().keyword;
  std::string text = option(sizes);
  sizes.keyword = "PageRegion";
  text += option(sizes);
  return text + fmt::format(R"(*DefaultImageableArea: {0}
*DefaultPaperDimension: {0}
{1}*MaxMediaWidth: "{3:g}"
*MaxMediaHeight: "{5:g}"
*HWMargins: 0 0 {6:g} 0
*CustomPageSize True: "pop pop pop <</PageSize[5 -2 roll]/ImagingBBox null>>setpagedevice"
*ParamCustomPageSize Width: 1 points {2:g} {3:g}
*ParamCustomPageSize Height: 2 points {4:g} {5:g}
*ParamCustomPageSize WidthOffset: 3 points 0 0
*ParamCustomPageSize HeightOffset: 4 points 0 0
*ParamCustomPageSize Orientation: 5 int 0 0
)",
                            sizes.initial, areas, path.min_width * points, path.max_width * points,
                            path.min_length * points, path.max_length * points, token_margin);
}

std::string grouped_options(const Model& model) {
  std::vector<OptionSpec> specs = options_for(model);
  std::erase_if(specs,
                [](const OptionSpec& spec) { return !spec.is_in_ppd() || spec.keyword == "PageSize"; });
  std::string text;
  for (auto first = specs.begin(); first != specs.end(); ++first) {
    if (std::ranges::find(specs.begin(), first, first->group, &OptionSpec::group) != first) continue;
    text += fmt::format("*OpenGroup: {}\n", first->group);
    for (const OptionSpec& spec : specs) {
      if (spec.group == first->group) text += option(spec);
    }
    text += fmt::format("*CloseGroup: {}\n", first->group.substr(0, first->group.find('/')));
  }
  return text;
}

}  // namespace

std::string ppd_text(const Model& model) {
  return header(model) + filters(model) + page_sizes(model) + grouped_options(model) +
         "*DefaultFont: Courier\n*Font Courier: Standard \"(1.05)\" Standard ROM\n";
}

}  // namespace centronics
