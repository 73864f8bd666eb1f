// Input: a job's name, a null, and then any file of the Printer Application's state.
#include <algorithm>
#include <sstream>

#include "app/state_text.h"
#include "fuzz/harness.h"

namespace centronics::fuzz {
namespace {

/// In bytes: PAPPL reads the rest of a longer line as a line of its own.
constexpr std::size_t longest_line = 2047;

std::string made_safe(const std::string& text) {
  std::istringstream stream(text);
  return app::safe_state(stream);
}

/// As PAPPL writes a value.
std::string in_quotes(std::string_view value) {
  std::string text = "\"";
  for (const char c : value) text += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return text + '"';
}

}  // namespace

void try_input(std::string_view input) {
  const std::string_view name = input.substr(0, input.find('\0'));
  const std::string value = in_quotes(name);
  const std::string job = made_safe("Job id=\"1\" name=" + value + " username=" + value +
                                    " filename=" + value + " state=\"5\"\n");
  require(job.find_first_of("\r\n") == job.size() - 1 && job.size() <= longest_line,
          "a job stays one line that PAPPL can read");
  require(job.ends_with(" state=\"4\"\n"), "a job that was printing comes back held");

  const std::string file(input.substr(std::min(input.size(), name.size() + 1)));
  const std::string safe = made_safe(file);
  require(std::ranges::count(safe, '\n') <= std::ranges::count(file, '\n'), "no line is added");
  if (file.find("Job ") == std::string::npos)
    require(safe == file.substr(0, file.rfind('\n') + 1), "the printers' settings stay as they are");

  const auto outline = [](const std::string& text) {
    std::istringstream stream(text);
    return app::outline_state(stream);
  };
  require(outline(file).damaged.value_or(0) <= std::ranges::count(file, '\n') + 1,
          "a damaged line is in the file");
  const app::StateOutline whole = outline("<Printer id=\"1\">\n" + job + "</Printer>\n");
  require(!whole.damaged && whole.printers.size() == 1, "no job keeps the server from starting");
}

}  // namespace centronics::fuzz
