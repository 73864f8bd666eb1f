# What scripts/benchmark builds before it runs the scripts in this folder.
add_custom_target(benchmark_programs)
centronics_program(stock_method SOURCES stock_method.cpp)
centronics_program(read_paper SOURCES read_paper.cpp typed_words.cpp USES centronics_emulator PkgConfig::UTF8PROC)
add_dependencies(benchmark_programs centronics pdftocentronics rastertocentronics texttocentronics ppds
  read_paper stock_method)

# Only Linux has a stock serial backend, and a clock for another process's CPU time.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  centronics_program(serial_bench SOURCES serial_bench.cpp USES centronics_emulator centronics_pseudo_terminal)
  add_dependencies(benchmark_programs centronics_backend serial_bench)
endif()
