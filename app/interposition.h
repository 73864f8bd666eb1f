#pragma once

#include <dlfcn.h>

namespace centronics::app {

/// A library's own version of a function that this program defines too. The dynamic linker gives PAPPL ours,
/// which is the only way to change some of what it does. Apple's linker does so only for a static PAPPL.
template <typename Function>
Function* library_function(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

}  // namespace centronics::app
