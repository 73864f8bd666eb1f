#include "filters/options/text.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <span>

#include "system/report.h"

namespace centronics {
namespace {

using Kind = OtherValues::Kind;

struct NamedDialect {
  const char* keyword;
  const char* label;
  Dialect dialect;
};

constexpr auto dialects = std::to_array<NamedDialect>({{"Epson", "Epson, 9 Pins", Dialect::epson},
                                                       {"Epson24", "Epson, 24 Pins", Dialect::epson_24},
                                                       {"IBM", "IBM Proprinter", Dialect::ibm},
                                                       {"POS", "Receipt Printer", Dialect::receipt},
                                                       {"None", "No, It Is Plain Text", Dialect::none}});

std::u32string from_utf8(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) {
    utf8proc_int32_t character = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       std::ssize(text), &character);
    characters += size > 0 ? static_cast<char32_t>(character) : U'?';
    text.remove_prefix(size > 0 ? size : 1);
  }
  return characters;
}

std::u32string today() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  std::array<char, 32> text{};
  return from_utf8({text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M", &local)});
}

Choice number_choice(double value) { return {fmt::format("{:.3g}", value), fmt::format("{:.3g}", value)}; }

std::vector<Choice> counted_to(int last) {
  std::vector<Choice> choices;
  for (int number = 1; number <= last; ++number) choices.push_back(number_choice(number));
  return choices;
}

/// CUPS cuts the value of its own name for a margin down to an integer, so the PPD has another name.
OptionSpec margin(const char* keyword, const char* label, const char* cups_name) {
  return {.keyword = keyword,
          .label = fmt::format("{} ({})", label, cups_name),
          .group = text_group,
          .initial = "0in",
          .choices = {{"0in", "None"},
                      {"0.25in", "0.25 in"},
                      {"0.5in", "0.5 in"},
                      {"0.75in", "0.75 in"},
                      {"1in", "1 in"},
                      {"1.5in", "1.5 in"},
                      {"2in", "2 in"}},
          .others = OtherValues{Kind::length, 0, 50},
          .inputs = text_input | document_input,
          .alias = cups_name};
}

Face read_face(const OptionReader& reader, const PrintSettings& settings) {
  const std::string face = reader.choice("Typeface");
  if (settings.font) return Face::downloaded;
  if (face == "Proportional") return Face::proportional;
  // High quality takes the finer type where a manual gives its widths at that pitch. The 350's is
  // unconfirmed.
  const double cpi = read_number(reader.text("cpi").value_or("")).value_or(0);
  const auto is_asked = [cpi](Ticks pitch) { return pitch.count * cpi == Ticks::per_inch; };
  if (settings.quality == Quality::high && settings.model->language == Language::ansi &&
      std::ranges::any_of(settings.model->type.multipass_pitches, is_asked))
    return Face::multipass;
  if (face == "Multipass" && !settings.character_generator) {
    throw JobError(
        "Typeface=Multipass needs the controller's character generators. Set CharacterGenerator=True if it "
        "has them, or use Typeface=Standard.");
  }
  if (face != "Multipass") return Face::standard;
  return settings.model->type.multipass == Multipass::fixed ? Face::multipass : Face::proportional_multipass;
}

}  // namespace

void add_text_options(const Model& model, std::vector<OptionSpec>& options) {
  const std::size_t first = options.size();
  const Type& type = model.type;
  const OtherValues per_inch{Kind::number, 1, 100};
  if (type.pitches.size() > 1) {
    OptionSpec cpi{"cpi",   "Characters per Inch", text_group, "10", {{"Auto", "Fit the Longest Line"}},
                   per_inch};
    for (const Ticks pitch : type.pitches) cpi.choices.push_back(number_choice(1 / pitch.inches()));
    options.push_back(cpi);
  }
  if (type.spacings.size() > 1 && model.language != Language::model_703) {
    OptionSpec lpi{"lpi", "Lines per Inch", text_group, "6", {}, per_inch};
    for (const LineSpacing& spacing : type.spacings)
      lpi.choices.push_back(number_choice(spacing.lines_per_inch));
    options.push_back(lpi);
  }
  if (type.multipass != Multipass::none) {
    OptionSpec face{"Typeface", "Type", text_group, "Standard", {{"Standard", "Standard (Fastest)"}}};
    face.choices.push_back({"Multipass", model.language == Language::model_350 ? "High Density (Unconfirmed)"
                                         : type.multipass == Multipass::fixed
                                             ? "Multipass (Finest)"
                                             : "Proportional Multipass (Finest)"});
    if (type.proportional) face.choices.push_back({"Proportional", "Proportional"});
    options.push_back(face);
  }
  options.push_back(
      {"TabWidth", "Tab Width", text_group, "8", counted_to(16), OtherValues{Kind::whole_number, 1, 64}});
  constexpr int most_columns = 20;
  options.push_back(OptionSpec{"columns", "Columns", text_group, "1", counted_to(most_columns),
                               OtherValues{Kind::whole_number, 1, most_columns}}
                        .kept(Storage::ppd_or_scheduler));
  options.push_back(on_or_off("wrap", "Wrap Long Lines", text_group, true));
  options.push_back(on_or_off("prettyprint", "Heading on Each Page", text_group, false));
  options.push_back({"TextEncoding",
                     "Encoding",
                     text_group,
                     "Auto",
                     {{"Auto", "Automatic"},
                      {"CP437", "DOS, United States"},
                      {"CP850", "DOS, Western European"},
                      {"CP1250", "Windows, Central European"},
                      {"CP1251", "Windows, Cyrillic"},
                      {"CP1252", "Windows, Western European"},
                      {"MACINTOSH", "Classic Macintosh"},
                      {"UTF-8", "UTF-8"}},
                     OtherValues{.placeholder = "NAME"}});
  OptionSpec codes{"EscapeCodes", "Written for Another Printer", text_group, "Auto", {{"Auto", "Automatic"}}};
  for (const auto& [keyword, label, dialect] : dialects) codes.choices.push_back({keyword, label});
  options.push_back(codes);
  options.push_back(
      OptionSpec{"job-name", "Title in the Heading", "", "", {}, OtherValues{.placeholder = "TEXT"}}.kept(
          Storage::nowhere));
  for (OptionSpec& option : std::span(options).subspan(first)) {
    const bool for_codes =
        option.is_named("wrap") || option.is_named("TextEncoding") || option.is_named("EscapeCodes");
    option.inputs =
        text_input | (for_codes ? coded_input : 0) |
        (option.keyword == "Typeface" && model.language == Language::model_350 ? document_input : 0);
  }
  options.insert(
      options.end(),
      {margin("PageLeft", "Left Margin", "page-left"), margin("PageRight", "Right Margin", "page-right"),
       margin("PageTop", "Top Margin", "page-top"), margin("PageBottom", "Bottom Margin", "page-bottom")});
}

std::optional<Dialect> read_escape_codes(const OptionReader& reader) {
  const std::string choice = reader.choice("EscapeCodes");
  for (const NamedDialect& named : dialects) {
    if (choice == named.keyword) return named.dialect;
  }
  return std::nullopt;
}

TextOptions read_text_options(const OptionReader& reader, const PrintSettings& settings) {
  const std::string encoding = reader.text("TextEncoding").value_or("Auto");
  return {.cpi = reader.text("cpi") ? reader.number("cpi") : 10,
          .lpi = reader.number("lpi").value_or(6),
          .face = read_face(reader, settings),
          .left = reader.number("PageLeft").value_or(0),
          .right = reader.number("PageRight").value_or(0),
          .top = reader.number("PageTop").value_or(0),
          .bottom = reader.number("PageBottom").value_or(0),
          .columns = reader.whole_number("columns").value_or(1),
          .tab_width = reader.whole_number("TabWidth").value_or(8),
          .wrap = reader.flag("wrap", true),
          .doubtful_characters = reader.flag("DoubtfulCharacters"),
          .encoding = same_word(encoding, "Auto") ? "" : encoding,
          .prettyprint = reader.flag("prettyprint"),
          .title = from_utf8(reader.text("job-name").value_or("")),
          .date = today()};
}

}  // namespace centronics
