find_package(Boost REQUIRED COMPONENTS unit_test_framework)
include(support/CannotRun.cmake)

if(CMAKE_CROSSCOMPILING)
  add_compile_definitions(CENTRONICS_EMULATED)
endif()

add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_include_directories(test_main PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}")
# Optimising the test cases themselves costs minutes of compiling and saves nothing.
target_compile_options(test_main PUBLIC -O0)
centronics_precompile(test <fstream> <random> <regex> <thread> <boost/test/unit_test.hpp>)
target_link_libraries(test_headers PRIVATE test_main)

set(most_seconds 600)
if(CENTRONICS_SANITIZE)
  set(most_seconds 1800)
elseif(CMAKE_CROSSCOMPILING)
  set(most_seconds 7200)
endif()

# centronics_test(NAME SOURCES file... [USES target...]) makes one Boost.Test program, NAME_test.
function(centronics_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_test ${ARG_SOURCES})
  centronics_link(${name}_test PRIVATE test_main ${ARG_USES})
  centronics_use_precompiled(${name}_test test)
  add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
  set_tests_properties(${name} PROPERTIES TIMEOUT ${most_seconds}
    ENVIRONMENT "CENTRONICS_NOT_RUN=${not_run_list}")
endfunction()

add_subdirectory(support)
add_subdirectory(system)
add_subdirectory(emulator)
add_subdirectory(controller)
add_subdirectory(encoder)
add_subdirectory(dither)
add_subdirectory(backend)

# add_suites(FOLDER PART...) adds a folder whose tests need these optional parts.
function(add_suites folder)
  suite_needs(${folder} ${ARGN})
  if(can_run)
    add_subdirectory(${folder})
  endif()
endfunction()

add_suites(layout FONTS)
add_suites(filters FONTS)
add_suites(cli GHOSTSCRIPT IMAGES)
add_suites(cups GHOSTSCRIPT IMAGES BARCODES)
add_suites(app APP BARCODES)
add_suites(released GHOSTSCRIPT IMAGES CUPSFILTERS)
# The top folder adds the fuzz targets' tests.
suite_needs(fuzz GHOSTSCRIPT)
if(CENTRONICS_SELF_CONTAINED)
  add_subdirectory(minimal)
endif()
