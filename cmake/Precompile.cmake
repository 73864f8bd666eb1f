# Reading the standard headers and Boost.Test takes half of a build's time. The scripts have it done only once.
# It is off otherwise, since it hides a missing #include; scripts/lint finds those.

option(CENTRONICS_PRECOMPILE "Precompile the headers that most files include" $ENV{CENTRONICS_PRECOMPILE})

set(common_headers <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <numeric>
  <optional> <set> <span> <sstream> <stdexcept> <string> <string_view> <utility> <vector>)

# centronics_precompile(SET [HEADER]...) makes a set of the common headers and these, as the target SET_headers.
function(centronics_precompile set)
  file(CONFIGURE OUTPUT "${set}_headers.cpp" CONTENT "")
  add_library(${set}_headers STATIC EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/${set}_headers.cpp")
  target_precompile_headers(${set}_headers PRIVATE ${common_headers} ${ARGN})
endfunction()

function(centronics_use_precompiled target set)
  if(CENTRONICS_PRECOMPILE)
    target_precompile_headers(${target} REUSE_FROM ${set}_headers)
    # A file whose flags do not suit the set reads the headers themselves.
    # GCC also forgets the pragmas by which <string> silences its own false alarms (its bug 64117).
    target_compile_options(${target} PRIVATE
      $<$<CXX_COMPILER_ID:GNU>:-Wno-error=invalid-pch -Wno-stringop-overflow -Wno-stringop-overread -Wno-array-bounds>)
  endif()
endfunction()

if(CENTRONICS_PRECOMPILE AND CMAKE_CXX_COMPILER_LAUNCHER MATCHES "ccache$")
  list(PREPEND CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros)
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>
    "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()
if(CENTRONICS_PRECOMPILE)
  # PAPPL's flags define it, and a set serves only files with the same definitions.
  add_compile_definitions(_REENTRANT)
endif()
centronics_precompile(source)
# It changes what GCC predefines, so it must be as in the files that use the set.
target_compile_options(source_headers PRIVATE -Wpedantic)
