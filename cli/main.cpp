#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "cli/emulate_command.h"
#include "cli/file_commands.h"
#include "cli/print_command.h"
#include "cli/terminal.h"
#include "filters/cancel.h"
#include "filters/option_table.h"

namespace centronics::cli {
namespace {

std::string model_list() {
  std::string list;
  for (const Model& model : all_models()) list += fmt::format("{}{}", list.empty() ? "" : ", ", model.id);
  return list;
}

/// Lists the options of whichever model the command line names.
std::string option_help(const JobArguments& arguments) {
  const Model* named = find_model(arguments.model);
  const Model& model = named != nullptr ? *named : default_model();
  std::string text = fmt::format("Options for -o on the {} (* marks the default):\n  PageSize=", model.name);
  for (const NamedForm& form : forms_for(model)) text += fmt::format("{}|", form.keyword);
  text += "Custom.WxHin\n";
  for (const OptionSpec& spec : options_for(model)) {
    std::string choices;
    for (const Choice& choice : spec.choices) {
      choices += fmt::format("{}{}{}", choices.empty() ? "" : "|", choice.keyword == spec.initial ? "*" : "",
                             choice.keyword);
    }
    text += fmt::format("  {}={}\n      {}\n", spec.keyword, choices, spec.label);
  }
  return text +
         "lp's own options work too: media, copies, Collate, page-ranges, number-up, landscape, "
         "fit-to-page,\nand for text page-left, page-right, page-top, page-bottom and columns.";
}

CLI::App* add_command(CLI::App& app, const char* name, const char* summary, JobArguments& arguments) {
  CLI::App* command = app.add_subcommand(name, summary);
  command->add_option("-m,--model", arguments.model, "The printer: " + model_list())
      ->type_name("MODEL")
      ->capture_default_str();
  command->add_option("-o,--option", arguments.options, "An option, as for lp; may be repeated")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
  command->footer([&arguments] { return option_help(arguments); });
  return command;
}

CLI::App* add_job_command(CLI::App& app, const char* name, const char* summary, JobArguments& arguments,
                          const char* file) {
  CLI::App* command = add_command(app, name, summary, arguments);
  command->add_option("FILE", arguments.file, fmt::format("{}; - is standard input", file))
      ->type_name("")
      ->required();
  return command;
}

CLI::App* add_emulate_command(CLI::App& app, JobArguments& job, EmulateArguments& arguments) {
  CLI::App* command =
      add_command(app, "emulate", "Be a printer on a pseudo-terminal, and save its pages", job);
  command->add_option("--output", arguments.output, "Save page-1.png and on in this folder")
      ->type_name("DIR");
  command->add_option("--speed", arguments.speed, "Print so many times as fast")->type_name("FACTOR");
  command->add_option("--link", arguments.link, "Give the port this name too")->type_name("PATH");
  command->add_option("--capture", arguments.capture, "Save the bytes that are printed")->type_name("FILE");
  command
      ->add_option("--paper-out-after", arguments.paper_out_after,
                   "Run out of paper, as the key o or SIGUSR1 does; r or SIGUSR2 reloads")
      ->type_name("FORMS")
      ->check(CLI::Range(0, 1000000).description(""));
  return command;
}

/// Sets `stops_by_signal` for a command whose ordinary end is a signal.
int run(int argc, char** argv, bool& stops_by_signal) {
  CLI::App app("Prints to Centronics dot matrix printers, and shows what they would print.", "centronics");
  app.set_version_flag("--version", "centronics " CENTRONICS_VERSION);
  app.require_subcommand(1);
  app.footer(
      "Examples:\n"
      "  centronics print --device /dev/ttyUSB0 letter.pdf\n"
      "  centronics preview invoice.pdf --output invoice.png\n"
      "  centronics convert --model 353 -o PageSize=A4 letter.pdf > letter.prn\n"
      "  centronics explain --model 353 letter.prn");
  JobArguments job;
  std::string output;
  bool raw = false;
  int code = 0;

  std::string device;
  CLI::App* print = add_job_command(app, "print", "Send a document to a printer, without CUPS", job,
                                    "A document or a printer-ready file");
  print->add_option("-d,--device", device, "A port, or a URI such as centronics:/dev/ttyUSB0?baud=1200")
      ->type_name("URI")
      ->required();
  print->add_flag("--raw", raw, "Take FILE as printer-ready, whatever it looks like");
  print->callback([&] { code = print_command(job, device, raw); });

  CLI::App* convert = add_job_command(app, "convert", "Turn a document into printer-ready bytes", job,
                                      "A text, PDF, PostScript, picture or raster file");
  convert->add_option("--output", output, "Write here and not to standard output")->type_name("FILE");
  convert->callback([&] { code = convert_command(job, output); });

  CLI::App* preview =
      add_job_command(app, "preview", "Draw the paper that a job would give, and estimate its time", job,
                      "A document or a printer-ready file");
  preview
      ->add_option("--output", output,
                   "A .png (more forms go to NAME-2.png and on) or a .pdf; default FILE-preview.png")
      ->type_name("FILE");
  preview->add_flag("--raw", raw, "Take FILE as printer-ready, whatever it looks like");
  preview->callback([&] { code = preview_command(job, output, raw); });

  add_job_command(app, "explain", "List the commands in a printer-ready file, and any rule that it breaks",
                  job, "A printer-ready file")
      ->callback([&] { code = explain_command(job); });

  EmulateArguments emulate;
  add_emulate_command(app, job, emulate)->callback([&] {
    stops_by_signal = true;
    code = emulate_command(job, emulate);
  });

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  return code;
}

}  // namespace
}  // namespace centronics::cli

int main(int argc, char** argv) {
  constexpr int interrupted = 130;
  centronics::watch_for_cancel();
  int code = 1;
  bool stops_by_signal = false;
  const auto cancelled = [&] { return centronics::cancel_requested() && !stops_by_signal; };
  try {
    code = centronics::cli::run(argc, argv, stops_by_signal);
  } catch (const std::exception& error) {
    if (!cancelled()) centronics::cli::tell(error.what());
  }
  return cancelled() ? interrupted : code;
}
