#include "filters/options/graphics.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "dither/cups_dither.h"
#include "system/report.h"

namespace centronics {
namespace {

template <typename Value>
struct Meaning {
  const char* keyword;
  const char* label;
  Value value;
};

constexpr auto qualities = std::to_array<Meaning<Quality>>({{"Draft", "Draft (Both Ways)", Quality::draft},
                                                            {"Normal", "Normal", Quality::normal},
                                                            {"High", "High (Two Strikes)", Quality::high}});

constexpr auto dithers =
    std::to_array<Meaning<Dither>>({{"Mixed", "Text, Lines and Photographs", Dither::mixed},
                                    {"Photo", "Photographs Only", Dither::photo},
                                    {"CUPS", "Grainy (CUPS Error Diffusion)", Dither::cups},
                                    {"Ordered", "Regular Patterns for Charts", Dither::ordered},
                                    {"Threshold", "Black and White Only", Dither::threshold}});

/// A fresh ribbon leaves larger dots, so fewer of them make the same shade.
constexpr auto dot_scales = std::to_array<Meaning<double>>({{"Lightest", "Lightest", 1.2},
                                                            {"Lighter", "Lighter (Fresh Ribbon)", 1.1},
                                                            {"Normal", "Normal", 1},
                                                            {"Darker", "Darker (Worn Ribbon)", 0.9},
                                                            {"Darkest", "Darkest", 0.8}});

constexpr auto graphics_modes =
    std::to_array<Meaning<GraphicsMode>>({{"Auto", "Fastest That Looks the Same", GraphicsMode::automatic},
                                          {"APA", "APA (Any Pattern, Slow)", GraphicsMode::apa},
                                          {"NonAPA", "Non-APA (Lighter, Fast)", GraphicsMode::non_apa}});

constexpr auto wide_pages =
    std::to_array<Meaning<WidePages>>({{"Auto", "Upright If the Text Fits", WidePages::automatic},
                                       {"Upright", "Always Upright", WidePages::upright},
                                       {"Turned", "Sideways, at True Size (Slow)", WidePages::turned}});

constexpr auto small_print = std::to_array<Meaning<bool>>(
    {{"OneForm", "Keep to One Form", false}, {"MoreForms", "Carry Over onto More Forms", true}});

template <typename Meanings>
OptionSpec option_of(const char* keyword, const char* label, const char* initial, const Meanings& meanings) {
  OptionSpec option{keyword, label, graphics_group, initial};
  for (const auto& meaning : meanings) option.choices.push_back({meaning.keyword, meaning.label});
  return option;
}

/// Leaves the value alone if the model lacks the option.
template <typename Meanings, typename Value>
void read_meaning(const OptionReader& reader, const char* keyword, const Meanings& meanings, Value& value) {
  const std::string choice = reader.choice(keyword);
  for (const auto& meaning : meanings) {
    if (choice == meaning.keyword) value = meaning.value;
  }
}

Choice resolution(long across, long down, const char* label) {
  return {across == down ? fmt::format("{}dpi", across) : fmt::format("{}x{}dpi", across, down), label,
          fmt::format(
              "<</HWResolution[{} {}]/cupsBitsPerColor 8/cupsColorOrder 0/cupsColorSpace 18>>setpagedevice",
              across, down)};
}

/// IPP's name for it, if the job has that, goes over the queue's default.
Quality read_quality(const OptionReader& reader) {
  Quality quality = Quality::normal;
  read_meaning(reader, "cupsPrintQuality", qualities, quality);
  const auto ipp = reader.text("print-quality");
  if (!ipp || !reader.has("cupsPrintQuality") || reader.in_job("cupsPrintQuality")) return quality;
  constexpr int ipp_draft = 3;
  for (int at = 0; at < std::ssize(qualities); ++at) {
    if (*ipp == std::to_string(ipp_draft + at) || same_word(*ipp, qualities[at].keyword))
      return qualities[at].value;
  }
  reader.refuse("print-quality", "3 (draft), 4 (normal) or 5 (high)");
}

void read_350_options(const OptionReader& reader, JobOptions& options) {
  GraphicsMode& mode = options.print.graphics_mode;
  read_meaning(reader, "GraphicsMode", graphics_modes, mode);
  options.image.ibm_3287 = reader.choice("Geometry") == "IBM3287";
  if (options.image.ibm_3287) {
    // Every pixel must stay one dot, where it is.
    options.arrangement.number_up = {};
    options.print.quality = std::min(options.print.quality, Quality::normal);
    options.halftoning.dither = Dither::photo;
    return;
  }
  const bool hurried = mode == GraphicsMode::automatic && options.print.quality == Quality::draft;
  if (hurried) mode = GraphicsMode::non_apa;
  if (mode == GraphicsMode::non_apa) {
    options.halftoning.adjacency = Adjacency::forbidden;
    // Whoever takes the lighter look wants speed.
    if (reader.choice("PrintDirection") == "Auto")
      options.print.both_ways = options.print.quality != Quality::high;
  }
  if (mode == GraphicsMode::automatic && options.print.quality == Quality::normal)
    options.halftoning.adjacency = Adjacency::avoided_where_unseen;
}

}  // namespace

void add_graphics_options(const Model& model, std::vector<OptionSpec>& options) {
  const bool has_pins = model.has_graphics() && model.language != Language::sprinter;
  if (has_pins) {
    options.push_back(option_of("cupsPrintQuality", "Print Quality", "Normal", qualities));
    options.push_back(OptionSpec{"print-quality", "Print Quality, as IPP Numbers It", "", "",
                                 plain_choices({"3", "4", "5"})}
                          .kept(Storage::scheduler));
  }
  OptionSpec pdf_text{
      "PdfText",
      "Text in Documents",
      graphics_group,
      "Auto",
      {{"Auto", "Printer's Type Where It Suits"}, {"Native", "Printer's Type Wherever Possible"}}};
  if (model.has_graphics()) pdf_text.choices.push_back({"Graphics", "Exactly as Drawn (Slow)"});
  options.push_back(std::move(pdf_text).for_inputs(document_input));
  if (has_pins) {
    options.push_back(
        option_of("WidePages", "Landscape Pages", "Auto", wide_pages).for_inputs(document_input));
    options.push_back(option_of("SmallPrint", "Small Print That Does Not Fit", "OneForm", small_print)
                          .for_inputs(document_input));
  }
  if (!model.has_graphics()) return;

  options.push_back(option_of("Dither", "Shading", "Mixed", dithers).for_inputs(drawn_inputs));
  if (!has_cups_dither())
    std::erase_if(options.back().choices, [](const Choice& choice) { return choice.keyword == "CUPS"; });
  options.push_back(
      option_of("Darkness", "Darkness of Shades", "Normal", dot_scales).for_inputs(drawn_inputs));
  const Choice fine = resolution(fine_resolution, fine_resolution, "Fine (Clearer Small Text)");
  const bool whole_grid = model.grid.down == std::round(model.grid.down);
  const Choice native = resolution(std::lround(model.grid.across), std::lround(model.grid.down),
                                   whole_grid ? "Dot for Dot" : "Coarse");
  options.push_back(
      {"Resolution", "Rendering", graphics_group, fine.keyword, {fine, native}, {}, document_input});
  if (has_pins) {
    options.push_back({"Barcodes",
                       "Barcodes",
                       graphics_group,
                       "Redraw",
                       {{"Redraw", "Redraw So That They Scan"}, {"AsDrawn", "As Drawn"}},
                       {},
                       drawn_inputs});
    options.push_back({"PrintDirection",
                       "Head Direction",
                       graphics_group,
                       "Auto",
                       {{"Auto", "As the Quality Says"},
                        {"OneWay", "One Way (Straighter)"},
                        {"BothWays", "Both Ways (Faster)"}}});
  } else {
    options.push_back({"DarkPictures",
                       "Pictures Too Dark for the Fuse",
                       graphics_group,
                       "Lighten",
                       {{"Lighten", "Lighten"}, {"SlowDown", "Slow Down (Later Units)"}},
                       {},
                       drawn_inputs});
  }
  if (model.has_half_columns)
    options.push_back(on_or_off("HalfColumns", "132 Dots an Inch (Unconfirmed)", graphics_group, false)
                          .for_inputs(drawn_inputs));
  if (model.language == Language::model_350) {
    options.push_back(option_of("GraphicsMode", "Graphics Mode", "Auto", graphics_modes));
    options.push_back({"Geometry",
                       "Size of Pictures",
                       graphics_group,
                       "TrueSize",
                       {{"TrueSize", "True Size"}, {"IBM3287", "Dot for Dot (IBM 3287)"}},
                       {},
                       drawn_inputs});
  }
}

void read_graphics_options(const OptionReader& reader, JobOptions& options) {
  PrintSettings& print = options.print;
  print.quality = read_quality(reader);
  const std::string pdf_text = reader.choice("PdfText");
  options.pdf_text = pdf_text == "Graphics" ? PdfText::graphics
                     : pdf_text == "Native" ? PdfText::native
                                            : PdfText::automatic;
  read_meaning(reader, "WidePages", wide_pages, options.wide_pages);
  read_meaning(reader, "SmallPrint", small_print, options.more_forms);
  options.redraws_barcodes = reader.choice("Barcodes") == "Redraw";
  const std::string direction = reader.choice("PrintDirection");
  print.both_ways = direction == "BothWays" || (direction == "Auto" && print.quality == Quality::draft);
  print.slow_for_black = reader.choice("DarkPictures") == "SlowDown";
  print.half_columns = reader.flag("HalfColumns");
  if (print.half_columns && !print.can_overprint()) {
    throw JobError(
        "HalfColumns needs two passes over a line, which automatic LF rules out. Switch that off in the "
        "printer "
        "and set AutoLineFeed=False, or leave out HalfColumns.");
  }

  if (!has_cups_dither() && reader.has("Dither") && same_word(reader.text("Dither").value_or(""), "CUPS"))
    reader.refuse("Dither", "Mixed or Photo: this build has no libcupsfilters");
  read_meaning(reader, "Dither", dithers, options.halftoning.dither);
  double dot_scale = 1;
  read_meaning(reader, "Darkness", dot_scales, dot_scale);
  options.halftoning.dot_size *= dot_scale;
  if (options.model().language == Language::model_350) read_350_options(reader, options);

  const bool fine = reader.choice("Resolution") == fmt::format("{}dpi", fine_resolution);
  options.resolution = fine ? DotGrid{fine_resolution, fine_resolution} : print.grid();
}

}  // namespace centronics
