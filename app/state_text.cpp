#include "app/state_text.h"

#include <cups/ipp.h>
#include <fmt/format.h>
#include <strings.h>

#include <utility>

namespace centronics::app {
namespace {

/// Copies a quoted value, from after its opening quote. PAPPL 1.3 writes a job's name as it is and reads
/// lines of up to 2 KB, so a line end or a long name would let a client add settings of its own.
void copy_value(std::istream& from, std::size_t longest, std::string& to) {
  const std::size_t start = to.size();
  bool full = false;
  for (char c = 0; from.get(c) && c != '"';) {
    const bool escaped = c == '\\' && from.get(c);
    const bool continues = (c & 0xC0) == 0x80;
    // A UTF-8 character that has begun may end.
    constexpr std::size_t most_continuing_bytes = 3;
    full = full || to.size() - start >= longest + (continues ? most_continuing_bytes : 0);
    if (full) continue;
    if (escaped) to += '\\';
    to += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  }
  to += '"';
}

std::string state_field(ipp_jstate_t state) { return fmt::format(" state=\"{}\"", static_cast<int>(state)); }

/// PAPPL gives no time of completion to a job whose document it lost in a crash, and would then never forget
/// that job or any later one. The time of its creation stands in.
void date_aborted_job(std::string& line) {
  constexpr std::string_view created = " created=";
  const auto has = [&](std::string_view words) { return line.find(words) != std::string::npos; };
  if (!line.starts_with("Job ") || !has(state_field(IPP_JSTATE_ABORTED)) || !has(created) ||
      has(" completed="))
    return;
  const std::size_t start = line.find(created) + created.size();
  const std::string time = line.substr(start, line.find_first_of(" \n", start) - start);
  line.insert(line.size() - 1, " completed=" + time);
}

}  // namespace

std::string safe_state(std::istream& from) {
  // In bytes: IPP's limit on a name, and a path that even with every byte escaped is under 2 KB.
  constexpr std::size_t longest_name = 255;
  constexpr std::size_t longest_path = 900;
  // PAPPL would leave a job that was printing when the server died as printing for ever. Part of it is on
  // paper, so it comes back held, for the owner to release or cancel.
  const std::string printing = state_field(IPP_JSTATE_PROCESSING);
  const std::string held = state_field(IPP_JSTATE_HELD);
  std::string text;
  std::string line;
  for (char c = 0; from.get(c);) {
    line += c;
    if (c == '\n') {
      date_aborted_job(line);
      text += std::exchange(line, {});
    }
    if (c != '"' || !line.starts_with("Job ")) continue;
    copy_value(from, line.ends_with(" filename=\"") ? longest_path : longest_name, line);
    if (line.ends_with(printing)) line.replace(line.size() - printing.size(), printing.size(), held);
  }
  return text;
}

StateOutline outline_state(std::istream& from) {
  StateOutline outline;
  bool in_printer = false;
  int number = 0;
  for (std::string line; !outline.damaged && std::getline(from, line);) {
    ++number;
    if (line.ends_with('\r')) line.pop_back();
    const auto is = [&](const char* whole) { return strcasecmp(line.c_str(), whole) == 0; };
    if (line.find('\0') != std::string::npos || is("orientation-requested-default") ||
        is("print-quality-default") || (is("</Printer>") && outline.printers.empty()))
      outline.damaged = number;
    if (line.starts_with("<Printer")) outline.printers.push_back(number);
    in_printer = line.starts_with("<Printer") || (in_printer && !is("</Printer>"));
  }
  if (in_printer && !outline.damaged) outline.damaged = number;
  return outline;
}

}  // namespace centronics::app
