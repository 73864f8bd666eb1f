centronics_test(released
  SOURCES commands_test.cpp controller_interface_test.cpp frames_test.cpp options_test.cpp uris_test.cpp
  USES centronics_filters centronics_ports centronics_emulator test_support fmt::fmt)
add_dependencies(released_test centronics centronics_backend commandtocentronics imagetocentronics pdftocentronics
  rastertocentronics texttocentronics)

suite_needs(released_app APP)
if(can_run)
  target_sources(released_test PRIVATE app_test.cpp)
  target_link_libraries(released_test PRIVATE app_server)
endif()
