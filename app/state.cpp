#include "app/state.h"

#include <unistd.h>

#include <fstream>

#include "app/state_text.h"
#include "system/file.h"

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

}  // namespace

void keep_state(pappl_system_t* system, fs::path& folder) {
  papplSystemLoadState(system, (folder / "state").c_str());
  papplSystemSetSaveCallback(system, save_state, &folder);
}

}  // namespace centronics::app
