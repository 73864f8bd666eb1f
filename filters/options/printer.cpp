#include "filters/options/printer.h"

#include <fmt/format.h>

#include <filesystem>

#include "layout/characters/bitmap_font.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics {
namespace {

DotFont load_font(const std::string& path) {
  // In bytes. The file is held in memory whole.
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
  return read_bitmap_font(File::open(path).head(static_cast<std::size_t>(std::filesystem::file_size(path))));
}

}  // namespace

void add_printer_options(const Model& model, std::vector<OptionSpec>& options) {
  if (model.language == Language::model_350) {
    options.push_back(on_or_off("CharacterGenerator", "Controller Has Character RAM", printer_group, true));
  } else if (model.language != Language::sprinter) {
    options.push_back(
        on_or_off("AutoLineFeed", "Automatic Line Feed", printer_group, model.factory_auto_line_feed));
  }
  if (model.selects_on_dc1)
    options.push_back(on_or_off("SelectPrinter", "Select the Printer as a Job Starts", printer_group, false));
  if (model.has_703_mode) {
    options.push_back({"CommandSet",
                       "Command Set",
                       printer_group,
                       "703",
                       {{"703", "703 (From the Factory)"}, {"ANSI", "ANSI"}}});
  }
  if (model.has_page_mode)
    options.push_back(on_or_off("PageMode", "Page Mode (Parallel Only)", printer_group, false));
  if (model.has_loadable_font) {
    options.push_back({"DownloadFont",
                       "Font File",
                       text_group,
                       "None",
                       {{"None", "The Printer's Own Type"}},
                       OtherValues{.placeholder = "PATH"},
                       text_input});
  }
  if (model.has_vertical_format_unit) {
    options.push_back(on_or_off("VerticalFormatUnit", "Load the Vertical Format Unit", printer_group, false));
  }
  if (model.type.national_sets) {
    options.push_back(
        on_or_off("DoubtfulCharacters", "Use Unconfirmed Accented Letters", printer_group, false)
            .for_inputs(text_input | document_input | coded_input));
  }
  if (model.language == Language::model_703) {
    options.push_back({"CharacterROM",
                       "Character ROM",
                       printer_group,
                       "UpperCase",
                       {{"UpperCase", "Upper Case Only"}, {"Full", "Upper and Lower Case"}}});
    options.push_back({"FittedPitch",
                       "Built for Characters per Inch",
                       printer_group,
                       "10",
                       {{"10", "10"}, {"12", "12"}, {"15", "15"}}});
    options.push_back({"LineSwitch", "Lines per Inch Switch", printer_group, "6", {{"6", "6"}, {"8", "8"}}});
  }
  if (model.language == Language::sprinter) {
    options.push_back({"PrintSpeed",
                       "Print Speed",
                       paper_group,
                       "Auto",
                       {{"Auto", "As It Is Set"},
                        {"4", "4 Lines a Second"},
                        {"3", "3 Lines a Second (Later Units)"},
                        {"2", "2 Lines a Second (Later Units)"}}});
    options.push_back({"Alignment",
                       "Alignment",
                       text_group,
                       "Left",
                       {{"Left", "Left"}, {"Right", "Flush Right"}},
                       {},
                       text_input | document_input | coded_input});
  }
  // The emulator and the backend go by the switches too, whatever made the bytes.
  for (OptionSpec& option : options) {
    if (option.group == printer_group && option.inputs == converted_inputs) option.inputs = all_inputs;
  }
}

void read_printer_options(const OptionReader& reader, PrintSettings& settings) {
  settings.auto_line_feed = reader.flag("AutoLineFeed");
  settings.select_first = reader.flag("SelectPrinter");
  settings.ansi_mode = reader.choice("CommandSet") == "ANSI";
  settings.vertical_format = reader.flag("VerticalFormatUnit");
  if (settings.vertical_format && settings.ansi_mode) {
    throw JobError(
        "A 353 has its vertical format unit only in 703 mode. Turn VerticalFormatUnit off, or set "
        "CommandSet=703.");
  }
  settings.page_mode = reader.flag("PageMode");
  if (const auto path = reader.text("DownloadFont"); path && !path->empty() && !same_word(*path, "None")) {
    if (!reader.has("DownloadFont"))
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

}  // namespace centronics
