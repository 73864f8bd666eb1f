#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "cli/file_commands.h"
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

CLI::App* add_job_command(CLI::App& app, const char* name, const char* summary, JobArguments& arguments,
                          const char* file) {
  CLI::App* command = app.add_subcommand(name, summary);
  command->add_option("-m,--model", arguments.model, "The printer: " + model_list())
      ->type_name("MODEL")
      ->capture_default_str();
  command->add_option("-o,--option", arguments.options, "An option, as for lp; may be repeated")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
  command->add_option("FILE", arguments.file, fmt::format("{}; - is standard input", file))
      ->type_name("")
      ->required();
  command->footer([&arguments] { return option_help(arguments); });
  return command;
}

int run(int argc, char** argv) {
  CLI::App app("Prints to Centronics dot matrix printers, and shows what they would print.", "centronics");
  app.set_version_flag("--version", "centronics " CENTRONICS_VERSION);
  app.require_subcommand(1);
  app.footer(
      "Examples:\n"
      "  centronics preview invoice.pdf --output invoice.png\n"
      "  centronics convert --model 353 -o PageSize=A4 letter.pdf > letter.prn\n"
      "  centronics explain --model 353 letter.prn");
  JobArguments job;
  std::string output;
  bool raw = false;
  int code = 0;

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
  try {
    code = centronics::cli::run(argc, argv);
  } catch (const std::exception& error) {
    if (!centronics::cancel_requested()) centronics::cli::tell(error.what());
  }
  return centronics::cancel_requested() ? interrupted : code;
}
