centronics_program(centronics-printer-app
  SOURCES access.cpp attributes.cpp certificates.cpp command.cpp devices.cpp drivers.cpp home_page.cpp job_lists.cpp
    job_threads.cpp jobs.cpp main.cpp media.cpp password.cpp printer_commands.cpp raster_jobs.cpp schemes.cpp
    security_page.cpp server.cpp state.cpp state_text.cpp virtual_paper.cpp
  USES centronics_options centronics_ports PkgConfig::PAPPL)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}")
target_link_options(centronics-printer-app PRIVATE LINKER:--as-needed,--gc-sections)
add_dependencies(centronics-printer-app centronics)
install(TARGETS centronics-printer-app)

set(CENTRONICS_SERIAL_GROUP dialout CACHE STRING "The group that may open serial ports")
configure_file(centronics-printer-app.service.in centronics-printer-app.service @ONLY)
configure_file(centronics-printer-app.conf.in centronics-printer-app.conf @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/centronics-printer-app.service" DESTINATION lib/systemd/system)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/centronics-printer-app.conf" DESTINATION lib/sysusers.d)
