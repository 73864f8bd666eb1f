#include "filters/type_options.h"

#include <fmt/core.h>
#include <utf8proc.h>

#include <array>
#include <ctime>
#include <filesystem>

#include "filters/file.h"
#include "filters/report.h"
#include "layout/bitmap_font.h"

namespace centronics {
namespace {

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

DotFont load_font(const std::string& path) {
  constexpr std::size_t largest = 16 << 20;
  std::error_code unreadable;
  // A device or a pipe must not even be opened.
  if (!std::filesystem::is_regular_file(path, unreadable) ||
      std::filesystem::file_size(path, unreadable) > largest) {
    throw JobError(fmt::format(
        "Cannot read the font {:.200}. Give DownloadFont the full path of a BDF or PSF file of under "
        "16 MiB that the print system may read.",
        path));
  }
  return read_bitmap_font(File::open(path).head(std::filesystem::file_size(path)));
}

void read_model_settings(const OptionReader& reader, PrintSettings& settings) {
  settings.ansi_mode = reader.choice("CommandSet") == "ANSI";
  settings.vertical_format = reader.has("VerticalFormatUnit") && reader.flag("VerticalFormatUnit");
  if (settings.vertical_format && settings.ansi_mode) {
    throw JobError(
        "A 353 has its vertical format unit only in 703 mode. Turn VerticalFormatUnit off, or set "
        "CommandSet=703.");
  }
  settings.page_mode = reader.has("PageMode") && reader.flag("PageMode");
  if (const auto path = reader.text("DownloadFont"); path && !path->empty() && !same_word(*path, "None")) {
    if (!settings.model->has_703_mode)
      throw JobError("Only the 353 can load a font from a file. Leave out DownloadFont.");
    settings.font = load_font(*path);
  }
  settings.character_generator = reader.flag("CharacterGenerator", true);
  settings.lower_case = reader.choice("CharacterROM") != "UpperCase";
  if (reader.has("FittedPitch"))
    settings.fitted_pitch = Ticks::from_inches(1.0 / std::stoi(reader.choice("FittedPitch")));
  if (reader.choice("LineSwitch") == "8") settings.switched_spacing = eight_lpi;
  settings.flush_right = reader.choice("Alignment") == "Right";
  settings.speed = static_cast<int>(read_number(reader.choice("PrintSpeed")).value_or(0));
}

Face read_face(const OptionReader& reader, const PrintSettings& settings) {
  const std::string face = reader.choice("Typeface");
  if (settings.font) return Face::downloaded;
  if (face == "Proportional") return Face::proportional;
  // High quality takes the finer type where its widths are known, and the pitch allows it.
  const double cpi = read_number(reader.text("cpi").value_or("")).value_or(0);
  if (settings.quality == Quality::high && settings.model->type.multipass == Multipass::fixed &&
      (cpi == 5 || cpi == 6 || cpi == 10 || cpi == 12))
    return Face::multipass;
  if (face != "Multipass") return Face::standard;
  return settings.model->type.multipass == Multipass::fixed ? Face::multipass : Face::proportional_multipass;
}

}  // namespace

TextOptions read_type_options(const OptionReader& reader, PrintSettings& settings) {
  read_model_settings(reader, settings);
  constexpr LengthRange margin{0, 50};
  const std::string encoding = reader.text("TextEncoding").value_or("Auto");
  return {.cpi = same_word(reader.text("cpi").value_or("10"), "Auto")
                     ? std::nullopt
                     : std::optional(reader.number("cpi", 1, 100).value_or(10)),
          .lpi = reader.number("lpi", 1, 100).value_or(6),
          .face = read_face(reader, settings),
          .left = reader.length("page-left", margin).value_or(0),
          .right = reader.length("page-right", margin).value_or(0),
          .top = reader.length("page-top", margin).value_or(0),
          .bottom = reader.length("page-bottom", margin).value_or(0),
          .columns = reader.whole_number("columns", 1, 20).value_or(1),
          .tab_width = reader.whole_number("TabWidth", 1, 64).value_or(8),
          .wrap = reader.flag("wrap", true),
          .doubtful_characters = reader.flag("DoubtfulCharacters"),
          .encoding = same_word(encoding, "Auto") ? "" : encoding,
          .prettyprint = reader.flag("prettyprint"),
          .title = from_utf8(reader.text("job-name").value_or("")),
          .date = today()};
}

}  // namespace centronics
