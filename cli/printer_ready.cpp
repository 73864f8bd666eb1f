#include "cli/printer_ready.h"

#include <filesystem>

#include "cli/terminal.h"
#include "controller/frame_reader.h"
#include "encoder/ansi/codes.h"
#include "encoder/sprinter/codes.h"
#include "filters/convert.h"
#include "filters/job/file_sink.h"

namespace centronics::cli {
namespace {

/// Enough to reach the first graphics of a job that begins with some pages of text.
constexpr std::size_t bytes_examined = 1 << 16;

namespace fs = std::filesystem;

/// Plain text and printer-ready bytes can look alike, so this goes by the name, and then by codes that text
/// never has.
bool is_printer_ready(std::string_view head, Inputs kind, const fs::path& name) {
  if ((kind != text_input && kind != coded_input) || same_word(name.extension().string(), ".txt"))
    return false;
  const auto has = [&](std::string_view part) { return head.find(part) != std::string_view::npos; };
  // A 350's frame, or a Sprinter's graphics, feed or speed.
  const std::string opening_codes{static_cast<char>(cram::frame_start), sprinter::start_graphics,
                                  code::vertical_tab, code::set_speed};
  if (head.find_first_of(opening_codes) == 0) return true;
  if (kind == coded_input) return false;
  return same_word(name.extension().string(), ".prn") ||
         (head.starts_with('\r') && !head.starts_with("\r\n")) || has(ansi::graphics_one_way) ||
         has(ansi::graphics_both_ways) || has("\r\v");
}

}  // namespace

PrinterReady open_printer_ready(const JobArguments& arguments, const JobOptions& options, bool raw) {
  File input = arguments.open(raw);
  const Identity identity = identify(input);
  const Inputs kind = raw ? printer_ready_input : input_of(input, identity.kind, options);
  const bool ready = raw || is_printer_ready(input.head(bytes_examined), kind, arguments.file);
  arguments.warn_of_idle_options(ready ? printer_ready_input : kind);
  if (ready) return {std::move(input), options.selection.copies};
  File converted = File::temporary();
  FileSink sink(converted);
  TerminalReporter reporter;
  convert(input, identity, options, sink, reporter);
  converted.rewind();
  return {std::move(converted), 1};
}

}  // namespace centronics::cli
