#include "cli/command_line.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/completion.h"
#include "cli/emulate_command.h"
#include "cli/file_commands.h"
#include "cli/help.h"
#include "cli/print_command.h"
#include "cli/probe_command.h"
#include "cli/setup_command.h"
#include "cli/sheet_command.h"
#include "cli/status_command.h"
#include "cli/terminal.h"

namespace centronics::cli {
namespace {

CLI::App* add_command(CLI::App& app, const char* name, const char* summary, JobArguments& arguments) {
  CLI::App* command = app.add_subcommand(name, summary);
  const CLI::Option* model =
      command->add_option("-m,--model", arguments.model, "The printer: " + model_list())
          ->type_name("MODEL")
          ->capture_default_str();
  command->add_option("-o,--option", arguments.options, "An option, as for lp; may be repeated")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
  command->add_flag("--quiet-options", arguments.quiet_options, "Give no warning of unknown or idle options");
  command->add_flag_callback("--status-lines", use_status_lines,
                             "Write messages as KIND: text, for a program to read");
  // CLI11 2.6 answers --help before it stores any value.
  command->footer([model] { return option_help(model->empty() ? "" : model->results().back()); });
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

CLI::App* with_readings(CLI::App* command, JobArguments& arguments) {
  command
      ->add_option("--other-reading", arguments.other_readings,
                   "Read these open points of the manuals the other way, such as A13,A14, or all")
      ->type_name("POINTS")
      ->delimiter(',')
      ->allow_extra_args(false);
  return command;
}

CLI::App* add_emulate_command(CLI::App& app, JobArguments& job, EmulateArguments& arguments) {
  CLI::App* command = with_readings(
      add_command(app, "emulate", "Be a printer on a pseudo-terminal, and save its pages", job), job);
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

CLI::App* add_setup_command(CLI::App& app, SetupArguments& setup) {
  CLI::App* command =
      app.add_subcommand("setup", "Add a CUPS queue for a printer; it asks for what is not given");
  const auto add = [&](const char* names, auto& value, const char* type, const std::string& help) {
    return command->add_option(names, value, help)->type_name(type);
  };
  add("-d,--device", setup.device, "URI", "A port, a centronics: or usb:// URI, or socket://HOST:9100");
  add("-m,--model", setup.model, "MODEL", "The printer: " + model_list());
  add("--paper", setup.paper, "PAPER", "The paper that is loaded, such as Letter, 9.5x11 or Custom.8x4in");
  add("-q,--queue", setup.queue, "NAME", "The queue's name")->capture_default_str();
  add("--flow", setup.link["flow"], "soft|dsr|cts|dcd|none", "A serial port's handshake");
  add("--baud", setup.link["baud"], "RATE", "Its rate");
  add("--bits", setup.link["bits"], "7|8", "Its data bits");
  add("--parity", setup.link["parity"], "none|odd|even", "Its parity");
  add("--stop", setup.link["stop"], "1|2", "Its stop bits");
  add("--busy", setup.link["busy"], "high|low", "The busy line's level when the printer is busy");
  add("-o,--option", setup.options, "NAME=VALUE", "A default for the queue; may be repeated")
      ->allow_extra_args(false);
  add("--ppd", setup.ppd, "FILE", "Take this PPD and not the installed one");
  command->add_flag_callback("--test-page", [&setup] { setup.test_page = true; }, "Print a test page");
  command->add_flag_callback(
             "--no-test-page", [&setup] { setup.test_page = false; }, "Print none")
      ->excludes("--test-page");
  CLI::Option* app_flag =
      command->add_flag("--app", setup.app, "Print through the Printer Application, as a Mac should")
          ->excludes("--ppd");
  add("--app-port", setup.app_port, "PORT", "Its port")
      ->capture_default_str()
      ->check(CLI::Range(1, 65535).description(""))
      ->needs(app_flag);
  command->add_flag("--replace", setup.replace, "Replace a queue of that name, and reset its options");
  command->add_flag("--unchecked", setup.unchecked, "Allow a 350 or a Sprinter on usb: or socket:");
  command->add_flag("--defaults", setup.defaults, "Ask nothing, as when there is no terminal");
  command->add_flag("--dry-run", setup.dry_run, "Show the lpadmin command, and change nothing");
  command->add_flag("--list", setup.list, "Only list the ports");
  return command;
}

/// A queue has its own model and device.
void add_printer_flags(CLI::App* command, Destination& to) {
  command->add_option("-d,--device", to.device, "A port, or a centronics: URI")->type_name("URI");
  command->add_option("-q,--queue", to.queue, "A CUPS queue")
      ->type_name("NAME")
      ->excludes("--device")
      ->excludes("--model");
}

CLI::App* add_status_command(CLI::App& app, JobArguments& job, Destination& to) {
  CLI::App* command = app.add_subcommand("status", "Say whether a printer is ready, and what to check");
  CLI::Option* model = command->add_option("-m,--model", job.model, "The printer: " + model_list());
  add_printer_flags(command, to);
  model->type_name("MODEL")->capture_default_str()->needs("--device");
  command->footer(
      "With no flag it asks after the queue centronics. Exit codes: 0 ready, 1 error, 3 busy,\n"
      "4 deselected, 5 out of paper, 6 no answer, 7 the queue is stopped.");
  return command;
}

CLI::App* add_sheet_command(CLI::App& app, const char* name, const char* summary, JobArguments& job,
                            Destination& to) {
  CLI::App* command = add_command(app, name, summary, job);
  add_printer_flags(command, to);
  command->add_option("--output", to.output, "Write printer-ready bytes here and not to standard output")
      ->type_name("FILE")
      ->excludes("--device")
      ->excludes("--queue");
  return command;
}

CommandSyntax syntax_of(const CLI::App& command, const std::string& name) {
  CommandSyntax syntax{name};
  for (const CLI::Option* option : command.get_options()) {
    FlagSyntax flag{.value = option->get_items_expected_max() == 0 ? "" : option->get_type_name()};
    for (const std::string& word : option->get_snames()) flag.names.push_back("-" + word);
    for (const std::string& word : option->get_lnames()) flag.names.push_back("--" + word);
    syntax.flags.push_back(flag);
  }
  return syntax;
}

/// CLI11 2.6 would fill the footer's lines as a paragraph.
template <typename Formatter>
void keep_lines_of_footers(Formatter& formatter) {
  if constexpr (requires { formatter.enable_footer_formatting(false); })
    formatter.enable_footer_formatting(false);
}

/// For the shells' completion functions.
int complete(const CLI::App& app, const std::vector<std::string>& words) {
  std::vector<CommandSyntax> commands = {syntax_of(app, "")};
  for (const CLI::App* command : app.get_subcommands({}))
    commands.push_back(syntax_of(*command, command->get_name()));
  for (const std::string& word : completions(commands, words)) fmt::print("{}\n", word);
  return 0;
}

}  // namespace

int run(int argc, char** argv, bool& stops_by_signal) {
  CLI::App app("Prints to Centronics dot matrix printers, and shows what they would print.", "centronics");
  app.set_version_flag("--version", "centronics " CENTRONICS_VERSION);
  app.require_subcommand(1);
  keep_lines_of_footers(*app.get_formatter());
  app.footer(
      "Examples:\n"
      "  centronics setup\n"
      "  centronics print --device /dev/ttyUSB0 letter.pdf\n"
      "  centronics preview invoice.pdf --output invoice.png\n"
      "  centronics convert --model 353 -o PageSize=A4 letter.pdf > letter.prn\n"
      "  centronics explain --model 353 letter.prn");
  JobArguments job;
  std::string output;
  bool raw = false;
  int code = 0;

  SetupArguments setup;
  add_setup_command(app, setup)->callback([&] { code = setup_command(setup); });

  Destination to;
  add_status_command(app, job, to)->callback([&] {
    code = status_command(to.device, job.model, to.queue.empty() ? default_queue : to.queue);
  });
  add_sheet_command(app, "test-page", "Print a page that makes a wrong setting plain to see", job, to)
      ->callback([&] { code = test_page_command(job, to); });
  CLI::App* probe =
      add_sheet_command(app, "probe", "Print tests that settle what the model's manual leaves open", job, to);
  ProbeAnswers answers;
  probe
      ->add_option("--answer", answers.given,
                   "Print nothing, but take an answer, such as A1=yes; may be repeated")
      ->type_name("TEST=ANSWER")
      ->allow_extra_args(false)
      ->excludes("--output");
  probe->add_flag("--ask", answers.ask, "Print nothing, but ask for the answers")->excludes("--output");
  probe->callback([&] { code = probe_command(job, to, answers); });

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
  bool progress = false;
  convert->add_flag("--progress", progress, "Write a line for each page to standard error");
  convert->callback([&] { code = convert_command(job, output, progress); });

  CLI::App* preview =
      add_job_command(app, "preview", "Draw the paper that a job would give, and estimate its time", job,
                      "A document or a printer-ready file");
  preview
      ->add_option("--output", output,
                   "A .png (more forms go to NAME-2.png and on) or a .pdf; default FILE-preview.png")
      ->type_name("FILE");
  preview->add_flag("--raw", raw, "Take FILE as printer-ready, whatever it looks like");
  with_readings(preview, job);
  preview->callback([&] { code = preview_command(job, output, raw); });

  CLI::App* explain = add_job_command(
      app, "explain",
      "List the commands in a printer-ready file, the rules that it breaks and what it rests on", job,
      "A printer-ready file");
  with_readings(explain, job)->callback([&] { code = explain_command(job); });

  EmulateArguments emulate;
  add_emulate_command(app, job, emulate)->callback([&] {
    stops_by_signal = true;
    code = emulate_command(job, emulate);
  });

  if (argc > 1 && std::string_view(argv[1]) == "--complete") return complete(app, {argv + 2, argv + argc});
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  return code;
}

}  // namespace centronics::cli
