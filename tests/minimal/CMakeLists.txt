centronics_test(minimal
  SOURCES minimal_test.cpp ../backend/cups/backend_run.cpp ../backend/cups/backend_test.cpp
    ../filters/raster/raster_test.cpp
  USES centronics_filters centronics_ports centronics_emulator test_support)
add_dependencies(minimal_test centronics centronics_backend rastertocentronics texttocentronics ppds)
