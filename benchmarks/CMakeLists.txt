# What scripts/benchmark builds before it runs the scripts in this folder.
add_custom_target(benchmark_programs)
add_dependencies(benchmark_programs pdftocentronics rastertocentronics texttocentronics ppds)

# Only Linux has a stock serial backend, and a clock for another process's CPU time.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  centronics_program(serial_bench SOURCES serial_bench.cpp USES centronics_emulator centronics_pseudo_terminal)
  add_dependencies(benchmark_programs centronics_backend serial_bench)
endif()
