#include "cli/arguments.h"

#include <fmt/format.h>

#include <filesystem>

#include "cli/terminal.h"
#include "emulator/open_points.h"
#include "filters/job/document_kind.h"
#include "filters/options/warnings.h"
#include "system/report.h"

namespace centronics::cli {

JobOptions JobArguments::job_options() const {
  OptionValues values;
  if (file != "-") values.set("job-name", std::filesystem::path(file).filename().string());
  for (const std::string& text : options) values.parse(text);
  return read_options(model_named(model), {}, values);
}

void JobArguments::warn_of_idle_options(Inputs inputs) const {
  if (quiet_options) return;
  OptionValues typed;
  for (const std::string& text : options) typed.parse(text);
  for (const std::string& warning : idle_option_warnings(model_named(model), typed, inputs))
    tell_warning(warning);
}

File JobArguments::open(bool raw) const {
  File input = file == "-" ? File::standard_input() : File::open(file);
  input.make_rewindable();
  if (!raw) unpack(input);
  return input;
}

std::string device_uri(const std::string& device) {
  return device.starts_with('/') ? "centronics:" + device : device;
}

emulator::Setup emulator_setup(const JobOptions& options, const std::vector<std::string>& other_readings) {
  emulator::Setup setup{.model = std::string(options.model().id),
                        .auto_line_feed = options.print.auto_line_feed,
                        .ansi_mode = options.print.ansi_mode,
                        .cut_sheets = options.print.cut_sheets,
                        .lower_case_rom = options.print.lower_case,
                        .fitted_pitch = std::round(1 / options.print.fitted_pitch.inches()),
                        .switched_lines_per_inch = Steps::per_inch / options.print.switched_spacing.count,
                        .character_generator = options.print.character_generator,
                        .sheet_length = feed_length(options.form()),
                        .columns_an_inch = options.model().grid.across,
                        .rows_an_inch = options.model().grid.down,
                        .stopping_rows = options.print.stopping_rows};
  if (options.print.bottom_pin_first) setup.other_readings.emplace("A1");
  if (!options.print.skips_blanks) setup.other_readings.emplace("A2");
  if (options.print.lower_font_pins_first) setup.other_readings.emplace("A9");
  if (options.print.font_address == FontAddress::data) setup.other_readings.emplace("A18");
  for (const std::string& name : other_readings) {
    bool known = false;
    for (const emulator::OpenPoint& point : emulator::open_points()) {
      if (!same_word(name, "all") && !same_word(name, point.name)) continue;
      setup.other_readings.emplace(point.name);
      known = true;
    }
    if (!known) {
      throw JobError(
          fmt::format("There is no open point \"{:.60}\". Give --other-reading names from {} to {}, or all.",
                      name, emulator::open_points().front().name, emulator::open_points().back().name));
    }
  }
  return setup;
}

std::string read_printer_file(File& file) {
  // In bytes. The file is held in memory whole.
  constexpr std::size_t largest = 64 << 20;
  std::string bytes;
  std::vector<char> buffer(1 << 16);
  file.rewind();
  while (const std::size_t count = file.read(buffer)) {
    bytes.append(buffer.data(), count);
    if (bytes.size() > largest)
      throw JobError("The job is more than 64 MiB of printer codes. Choose pages with page-ranges.");
  }
  if (bytes.empty()) throw JobError("The file is empty. Check that it was saved whole.");
  return bytes;
}

}  // namespace centronics::cli
