# How this project's libraries and programs are compiled.

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

# Without it, a 32-bit program cannot open a file past 2 GiB, or even look at one on some file systems.
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
  add_compile_definitions(_FILE_OFFSET_BITS=64)
endif()
# Arm would round a product and a sum only once, and so move a dot here and there.
if(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  add_compile_options(-ffp-contract=off $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>)
endif()

include(cmake/Precompile.cmake)

function(centronics_strict target)
  target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wformat=2 -Wimplicit-fallthrough
    # Designated initialisers leave the other members at their defaults on purpose.
    -Wno-missing-field-initializers
    # GCC 12 reports overlaps that cannot happen inside std::string (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<BOOL:${CENTRONICS_WERROR}>:-Werror>)
  centronics_use_precompiled(${target} source)
endfunction()

# In a self-contained build, each target links the fmt that its folder's fmt_library names, and passes none on.
function(centronics_link target scope)
  set(libraries ${ARGN})
  if(CENTRONICS_SELF_CONTAINED)
    list(REMOVE_ITEM libraries fmt::fmt)
    target_link_libraries(${target} PRIVATE ${fmt_library})
  endif()
  target_link_libraries(${target} ${scope} ${libraries})
endfunction()

# centronics_library(NAME SOURCES file... [USES target...]) makes the static library centronics_NAME.
function(centronics_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(centronics_${name} STATIC ${ARG_SOURCES})
  centronics_link(centronics_${name} PUBLIC ${ARG_USES})
  centronics_strict(centronics_${name})
endfunction()

# centronics_optional(NAME IF variable SOURCES file... USES target... OTHERWISE file...) adds to a library the
# sources that need an optional dependency, or those that stand in for them.
function(centronics_optional name)
  cmake_parse_arguments(ARG "" "IF" "SOURCES;USES;OTHERWISE" ${ARGN})
  if(${ARG_IF})
    target_sources(centronics_${name} PRIVATE ${ARG_SOURCES})
    centronics_link(centronics_${name} PUBLIC ${ARG_USES})
  else()
    target_sources(centronics_${name} PRIVATE ${ARG_OTHERWISE})
  endif()
endfunction()

# centronics_program(NAME SOURCES file... [USES target...])
function(centronics_program name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  centronics_link(${name} PRIVATE ${ARG_USES})
  centronics_strict(${name})
endfunction()
