# The build that scripts/test-sanitized and scripts/fuzz share.

option(CENTRONICS_SANITIZE "Build with Clang's address and undefined-behaviour sanitizers, and for fuzzing" OFF)
if(NOT CENTRONICS_SANITIZE)
  return()
endif()
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  message(FATAL_ERROR "CENTRONICS_SANITIZE needs Clang. Run scripts/test-sanitized, which installs it.")
endif()

add_compile_definitions(CENTRONICS_SANITIZED _GLIBCXX_ASSERTIONS)
add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer
  -fsanitize=address,undefined -fno-sanitize-recover=all
  # Clang blames us for what stable_sort calls in libstdc++ 12. The ordinary build has this warning.
  -Wno-deprecated-declarations
  # Counters alone: a call at every comparison would make the loops over dots several times slower.
  -fsanitize-coverage=inline-8bit-counters,pc-table)
add_link_options(-fsanitize=address,undefined -fuse-ld=lld)
