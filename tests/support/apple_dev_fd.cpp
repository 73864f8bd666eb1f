// Preloaded into a program, this makes /dev/fd/N what it is on macOS: opening it duplicates the descriptor,
// so that all its readers share one place in the file.
#include <dlfcn.h>
#include <sys/types.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>

namespace {

/// Negative for any other path.
int duplicate(const char* path) {
  return std::strncmp(path, "/dev/fd/", 8) == 0 ? dup(static_cast<int>(std::strtol(path + 8, nullptr, 10)))
                                                : -1;
}

template <typename Function>
Function* original(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

int open_by(const char* name, const char* path, int flags, mode_t mode) {
  const int copy = duplicate(path);
  return copy >= 0 ? copy : original<int(const char*, int, ...)>(name)(path, flags, mode);
}

void* fopen_by(const char* name, const char* path, const char* mode) {
  const int copy = duplicate(path);
  return copy >= 0 ? original<void*(int, const char*)>("fdopen")(copy, mode)
                   : original<void*(const char*, const char*)>(name)(path, mode);
}

}  // namespace

extern "C" {
int open(const char* path, int flags, mode_t mode) { return open_by("open", path, flags, mode); }
int open64(const char* path, int flags, mode_t mode) { return open_by("open64", path, flags, mode); }
void* fopen(const char* path, const char* mode) { return fopen_by("fopen", path, mode); }
void* fopen64(const char* path, const char* mode) { return fopen_by("fopen64", path, mode); }
}
