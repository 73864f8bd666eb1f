#include "app/state.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <fstream>

#include "app/state_text.h"
#include "system/file.h"
#include "system/report.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

/// Whole or not at all, even if the power fails.
bool save_state(pappl_system_t* system, void* data) try {
  const fs::path& folder = *static_cast<const fs::path*>(data);
  const fs::path draft = folder / "state.new";
  if (!papplSystemSaveState(system, draft.c_str())) return false;
  std::ifstream written(draft);
  const std::string text = safe_state(written);
  if (!(std::ofstream(draft) << text << std::flush)) return false;
  fsync(File::open(draft).descriptor());
  fs::rename(draft, folder / "state");
  return true;
} catch (const std::exception& error) {
  papplLog(system, PAPPL_LOGLEVEL_ERROR, "Cannot save the printers: %s", error.what());
  return false;
}

/// PAPPL drops a printer that it cannot read, and the next save would then lose it for good.
void load_state(pappl_system_t* system, const fs::path& path) {
  if (!fs::exists(path)) return;
  const auto refuse = [&](const std::string& fault) {
    throw JobError(fmt::format("{} {}. Mend it, or move it away to start with no printers and no password.",
                               path.string(), fault));
  };
  std::ifstream stored(path);
  if (!stored) throw JobError(fmt::format("Cannot open {}. Let the server read it.", path.string()));
  const StateOutline outline = outline_state(stored);
  if (outline.damaged) refuse(fmt::format("is damaged or cut short at line {}", *outline.damaged));
  papplSystemLoadState(system, path.c_str());
  std::size_t loaded = 0;
  papplSystemIteratePrinters(
      system, [](pappl_printer_t*, void* count) { ++*static_cast<std::size_t*>(count); }, &loaded);
  if (loaded < outline.printers.size()) {
    refuse(
        fmt::format("has a printer that cannot be set up, at line {}", fmt::join(outline.printers, " or ")));
  }
}

}  // namespace

void keep_state(pappl_system_t* system, fs::path& folder) {
  load_state(system, folder / "state");
  papplSystemSetSaveCallback(system, save_state, &folder);
}

}  // namespace centronics::app
