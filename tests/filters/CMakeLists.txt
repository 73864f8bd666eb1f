centronics_test(filters
  SOURCES probe_test.cpp test_page_test.cpp
    graphics_options_test.cpp raster_test.cpp text_test.cpp text_models_test.cpp text_property_test.cpp
  USES centronics_filters centronics_emulator test_support)
add_dependencies(filters_test rastertocentronics texttocentronics ppds)
