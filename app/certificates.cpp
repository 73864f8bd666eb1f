// libcups makes a name's key and certificate at the first TLS connection. Version 2.4.2 takes no lock for
// that, and a browser opens two connections at once. One may then read the key of one pair with the
// certificate of the other, or leave them so for good. So this program defines the function that makes them.

#include <cups/cups.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include "app/interposition.h"

namespace centronics::app {
namespace {

namespace fs = std::filesystem;

/// libcups reads a pair as soon as both its files are there. Returns their new paths.
std::vector<fs::path> move_pair(const fs::path& draft, const fs::path& folder) {
  std::vector<fs::path> files;
  for (const fs::directory_entry& file : fs::directory_iterator(draft))
    files.push_back(folder / file.path().filename());
  for (const fs::path& file : files) fs::remove(file);
  for (const fs::path& file : files) fs::rename(draft / file.filename(), file);
  return files;
}

}  // namespace
}  // namespace centronics::app

extern "C" int cupsMakeServerCredentials(const char* path, const char* common_name, int num_alt_names,
                                         const char** alt_names, time_t expiration_date) try {
  using namespace centronics::app;
  static auto* const original =
      library_function<decltype(cupsMakeServerCredentials)>("cupsMakeServerCredentials");
  if (path == nullptr || common_name == nullptr)
    return original(path, common_name, num_alt_names, alt_names, expiration_date);
  static std::mutex turn;
  const std::scoped_lock lock(turn);
  static std::map<std::string, std::vector<fs::path>> pairs;
  std::vector<fs::path>& pair = pairs[common_name];
  // Another connection has made it while this one waited.
  if (!pair.empty() && std::ranges::all_of(pair, [](const fs::path& file) { return fs::exists(file); }))
    return 1;
  const fs::path draft = fs::path(path) / "new";
  fs::remove_all(draft);
  fs::create_directory(draft);
  const int made = original(draft.c_str(), common_name, num_alt_names, alt_names, expiration_date);
  if (made != 0) pair = move_pair(draft, path);
  fs::remove_all(draft);
  return made;
} catch (const std::exception&) {
  // libcups reports that it could not make them.
  return 0;
}
