// libcups makes a name's key and certificate at the first TLS connection. Version 2.4.2 takes no lock for
// that, and a browser opens two connections at once. One may then read the key of one pair with the
// certificate of the other, or leave them so for good. So this program defines the function that makes them.

#include <cups/cups.h>

#include <algorithm>
#include <filesystem>
#include <mutex>
#include <vector>

#include "app/interposition.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

/// libcups reads a pair as soon as both its files are there, so a whole pair is never replaced.
void publish_pair(const fs::path& draft, const fs::path& folder) {
  std::vector<fs::path> names;
  for (const fs::directory_entry& file : fs::directory_iterator(draft))
    names.push_back(file.path().filename());
  if (std::ranges::all_of(names, [&](const fs::path& name) { return fs::exists(folder / name); })) return;
  for (const fs::path& name : names) fs::remove(folder / name);
  for (const fs::path& name : names) fs::rename(draft / name, folder / name);
}

}  // namespace
}  // namespace centronics::app

extern "C" int cupsMakeServerCredentials(const char* path, const char* common_name, int num_alt_names,
                                         const char** alt_names, time_t expiration_date) try {
  using namespace centronics::app;
  static auto* const original =
      library_function<decltype(cupsMakeServerCredentials)>("cupsMakeServerCredentials");
  if (path == nullptr) return original(path, common_name, num_alt_names, alt_names, expiration_date);
  static std::mutex turn;
  const std::scoped_lock lock(turn);
  const fs::path draft = fs::path(path) / "new";
  fs::remove_all(draft);
  fs::create_directory(draft);
  const int made = original(draft.c_str(), common_name, num_alt_names, alt_names, expiration_date);
  if (made != 0) publish_pair(draft, path);
  fs::remove_all(draft);
  return made;
} catch (const std::exception&) {
  // libcups reports that it could not make them.
  return 0;
}
