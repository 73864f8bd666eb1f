find_package(Boost REQUIRED COMPONENTS unit_test_framework)

add_library(test_main STATIC main.cpp)
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_include_directories(test_main PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(test_main PUBLIC BOOST_TEST_DYN_LINK
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}")
# Optimising the test cases themselves costs minutes of compiling and saves nothing.
target_compile_options(test_main PUBLIC -O0)

# centronics_test(NAME SOURCES file... [USES target...]) makes one Boost.Test program, NAME_test.
function(centronics_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_test ${ARG_SOURCES})
  target_link_libraries(${name}_test PRIVATE test_main ${ARG_USES})
  add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endfunction()

add_subdirectory(support)
add_subdirectory(emulator)
add_subdirectory(controller)
add_subdirectory(encoder)
add_subdirectory(dither)
add_subdirectory(layout)
add_subdirectory(filters)
add_subdirectory(backend)
add_subdirectory(cli)
add_subdirectory(cups)
