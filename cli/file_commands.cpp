#include "cli/file_commands.h"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

#include "cli/output_file.h"
#include "cli/paper.h"
#include "cli/printer_ready.h"
#include "cli/terminal.h"
#include "emulator/open_points.h"
#include "emulator/picture.h"
#include "filters/convert.h"
#include "system/cancel.h"

namespace centronics::cli {
namespace {

namespace fs = std::filesystem;

void refuse_to_overwrite(const JobArguments& arguments, const fs::path& output) {
  std::error_code missing;
  if (fs::equivalent(arguments.file, output, missing)) {
    throw JobError(fmt::format("{} is the document itself. Give --output another name.", output.string()));
  }
}

void write_pictures(const emulator::Paper& paper, const emulator::Stock& stock, const fs::path& output) {
  const emulator::Picture picture(paper, stock);
  if (same_word(output.extension().string(), ".pdf")) {
    picture.write_pdf(output);
    return;
  }
  const int forms = emulator::count_forms(paper, stock);
  for (int form = 0; form < forms && !cancel_requested(); ++form) {
    show_progress(fmt::format("Drawing form {} of {}", form + 1, forms));
    fs::path name = output;
    if (form > 0)
      name.replace_filename(
          fmt::format("{}-{}{}", output.stem().string(), form + 1, output.extension().string()));
    picture.write_png(form, name);
  }
  show_progress("");
}

std::string listed(const emulator::Command& command) {
  return fmt::format("{:>8}  {:<16}  {}\n", command.offset, command.code, command.meaning);
}

/// As lines of the listing, at the job's end.
std::string reliance_text(const emulator::Setup& setup, std::string_view bytes) {
  const emulator::Reliance reliance = emulator::find_reliance(setup, bytes);
  std::string text;
  if (reliance.paper.empty())
    text = listed({bytes.size(), "rests on nothing", "no open point of the manuals changes this paper"});
  const auto list = [&](const char* subject, const std::vector<emulator::OpenPoint>& points) {
    for (const emulator::OpenPoint& point : points) {
      text += listed({bytes.size(), fmt::format("{} {}", subject, point.name),
                      setup.other_readings.contains(point.name)
                          ? fmt::format("read the other way: not that {}, but {}", point.assumed, point.other)
                          : fmt::format("{}; or else {}", point.assumed, point.other)});
    }
  };
  list("rests on", reliance.paper);
  list("time only:", reliance.time);
  return text;
}

}  // namespace

int convert_command(const JobArguments& arguments, const std::string& output, bool progress) {
  const JobOptions options = arguments.job_options();
  OutputFile sink(output, "Redirect them with > FILE, or give --output FILE.");
  refuse_to_overwrite(arguments, output);
  File input = arguments.open();
  TerminalReporter reporter(progress);
  const Identity identity = identify(input);
  arguments.warn_of_idle_options(input_of(input, identity.kind, options));
  convert(input, identity, options, sink, reporter);
  return 0;
}

int preview_command(const JobArguments& arguments, std::string output, bool raw) {
  const JobOptions options = arguments.job_options();
  if (output.empty())
    output = (arguments.file == "-" ? "" : fs::path(arguments.file).stem().string() + "-") + "preview.png";
  if (const std::string type = fs::path(output).extension();
      !same_word(type, ".png") && !same_word(type, ".pdf")) {
    throw JobError(fmt::format("Cannot tell what to draw {} as. End its name with .png or .pdf.", output));
  }
  refuse_to_overwrite(arguments, output);
  const emulator::Setup setup = emulator_setup(options, arguments.other_readings);
  File input = open_printer_ready(arguments, options, raw).file;
  const emulator::Paper paper = emulator::print(setup, read_printer_file(input));

  const bool length_given = options.loaded_form || options.job_names_size;
  emulator::Stock stock = widened_to_ink(stock_for(options), paper);
  if (paper.form_length && !length_given && !options.print.cut_sheets) stock.length = *paper.form_length;
  write_pictures(paper, stock, output);
  const int forms = emulator::count_forms(paper, stock);
  fmt::print("{}: {} form{}, estimated print time {} (modelled, on the {})\n", output, forms,
             forms == 1 ? "" : "s", duration_text(paper.seconds), options.model().name);
  return report_broken_rules(paper.broken_rules);
}

int explain_command(const JobArguments& arguments) {
  const emulator::Setup setup = emulator_setup(arguments.job_options(), arguments.other_readings);
  arguments.warn_of_idle_options(printer_ready_input);
  File input = arguments.open();
  if (identify(input).kind != DocumentKind::other) {
    throw JobError("This is a document, not a printer-ready file. Run `centronics convert` on it first.");
  }
  const std::string bytes = read_printer_file(input);
  File output = File::standard_output();
  std::string listing;
  for (const emulator::Command& command : emulator::explain(setup, bytes)) listing += listed(command);
  listing += reliance_text(setup, bytes);
  // Whoever pipes the list into `head` wants no complaint when it closes.
  std::signal(SIGPIPE, SIG_DFL);
  output.write(listing);
  return report_broken_rules(emulator::print(setup, bytes).broken_rules);
}

}  // namespace centronics::cli
