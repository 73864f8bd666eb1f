if(NOT CENTRONICS_SANITIZE)
  # Not built, but scripts/lint finds the sources in compile_commands.json.
  set_directory_properties(PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

find_package(Boost REQUIRED COMPONENTS unit_test_framework)

centronics_library(fuzz SOURCES harness.cpp printing.cpp
  USES centronics_documents centronics_emulator centronics_ports Boost::unit_test_framework)
target_compile_definitions(centronics_fuzz PUBLIC BOOST_TEST_DYN_LINK POINTERHOLDER_TRANSITION=4)

centronics_program(write_seeds SOURCES write_seeds.cpp USES centronics_filters)
target_compile_options(write_seeds PRIVATE -O0)
set_target_properties(write_seeds PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
add_custom_command(OUTPUT seeds.stamp
  COMMAND write_seeds seeds
  COMMAND "${CMAKE_COMMAND}" -E touch seeds.stamp
  DEPENDS write_seeds
  COMMENT "Writing the fuzz targets' seeds")
add_custom_target(fuzz_targets ALL DEPENDS seeds.stamp)

foreach(target commands emulator escapes font frames options pdf_text raster state text uri)
  centronics_program(fuzz_${target} SOURCES ${target}.cpp USES centronics_fuzz)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer LINKER:--as-needed)
  add_dependencies(fuzz_targets fuzz_${target})
  if(CENTRONICS_SANITIZE)
    add_test(NAME fuzz_${target} COMMAND fuzz_${target} -runs=0 seeds/${target})
  endif()
endforeach()
target_sources(fuzz_state PRIVATE ../app/state_text.cpp)
target_link_options(fuzz_raster PRIVATE LINKER:--wrap=_exit)
