# What scripts/benchmark builds before it runs the scripts in this folder.
add_custom_target(benchmark_programs)
add_dependencies(benchmark_programs rastertocentronics texttocentronics ppds)
