#include <cups/sidechannel.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <optional>

#include "controller/cram.h"
#include "encoder/model_350/frame.h"
#include "filters/cups_filter.h"
#include "filters/diagnostics/command_file.h"
#include "filters/diagnostics/test_page.h"
#include "system/status_lines.h"

namespace centronics {
namespace {

/// Outside CUPS the descriptor may be one of our own files.
bool has_side_channel() {
  struct stat facts{};
  return fstat(CUPS_SC_FD, &facts) == 0 && S_ISSOCK(facts.st_mode);
}

/// Bytes that print nothing and move no paper. A Sprinter has none, and a 703's automatic LF may follow any
/// CR.
std::string idle_bytes(const PrintSettings& settings) {
  if (settings.model->language == Language::sprinter ||
      (settings.model->language == Language::model_703 && settings.auto_line_feed))
    return {};
  // With nothing to print it is ignored (351 manual, 10.2; 703 specification, 3.2.4).
  if (settings.model->language != Language::model_350) return "\r";
  std::array<std::uint8_t, cram::data> image{};
  image[cram::options] = settings.cut_sheets ? cram::cut_sheet : 0;
  std::string frame;
  append_frame(frame, image);
  return frame;
}

std::optional<unsigned char> ask_state(const PrintSettings& settings, ByteSink& sink) {
  constexpr double seconds_to_answer = 3;
  if (!has_side_channel()) return std::nullopt;
  char answer = 0;
  int size = 1;
  // With something to send, our backend waits for a stopped printer, and the queue shows why for as long as
  // that lasts. This wait may then run out.
  if (device_uri().starts_with("centronics:")) {
    if (const std::string bytes = idle_bytes(settings); !bytes.empty()) sink.write(bytes);
    cupsSideChannelDoRequest(CUPS_SC_CMD_DRAIN_OUTPUT, &answer, &size, seconds_to_answer);
    size = 1;
  }
  if (cupsSideChannelDoRequest(CUPS_SC_CMD_GET_STATE, &answer, &size, seconds_to_answer) !=
          CUPS_SC_STATUS_OK ||
      size != 1)
    return std::nullopt;
  return static_cast<unsigned char>(answer);
}

void report_status(std::optional<unsigned char> state, Reporter& reporter) {
  if (!state) {
    reporter.warn("This connection did not give the printer's status. Look at the printer's own lights.");
    return;
  }
  const bool paper_out = (*state & CUPS_SC_STATE_MEDIA_EMPTY) != 0;
  // Running out of paper also deselects the printer, and one reason is clearer than two.
  const bool offline = (*state & CUPS_SC_STATE_ONLINE) == 0 && !paper_out;
  write_status_line("STATE", paper_out ? "+media-empty" : "-media-empty");
  write_status_line("STATE", offline ? "+offline-report" : "-offline-report");
  write_status_line("INFO", paper_out ? paper_out_message
                            : offline ? "The printer is off line, or does not answer."
                            : (*state & CUPS_SC_STATE_BUSY) != 0 ? "The printer is busy."
                                                                 : "The printer reports no fault.");
}

void serve(File& input, const JobOptions& options, ByteSink& sink, Reporter& reporter) {
  // In bytes. A command file is a few lines, and is held in memory whole.
  constexpr std::size_t longest = 65536;
  input.make_rewindable();
  const std::string text = input.head(longest + 1);
  if (text.size() > longest) throw JobError("The command file is over 64 KiB. Send only the commands.");
  const Commands commands = read_commands(text);
  for (std::string name : commands.unknown) {
    std::ranges::replace_if(name, [](char c) { return c < ' ' || c > '~'; }, '?');
    reporter.warn(fmt::format(
        "The command \"{:.40}\" is left out. Use PrintSelfTestPage, ReportStatus or ReportLevels.", name));
  }
  if (commands.status) report_status(ask_state(options.print, sink), reporter);
  if (commands.test_page) write_test_page(options, sink, reporter, device_uri());
}

}  // namespace
}  // namespace centronics

int main(int argc, char** argv) {
  return centronics::run_cups_program({argv, argv + argc}, centronics::serve);
}
