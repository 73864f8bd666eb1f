centronics_program(centronics-printer-app
  SOURCES access.cpp attributes.cpp certificates.cpp command.cpp dated_calls.cpp devices.cpp drivers.cpp home_page.cpp
    job_lists.cpp job_threads.cpp jobs.cpp main.cpp media.cpp password.cpp printer_commands.cpp raster_jobs.cpp
    schemes.cpp security_page.cpp server.cpp state.cpp state_text.cpp virtual_paper.cpp
  USES centronics_options centronics_ports PkgConfig::PAPPL)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}")
target_link_options(centronics-printer-app PRIVATE LINKER:--as-needed,--gc-sections)
add_dependencies(centronics-printer-app centronics)
install(TARGETS centronics-printer-app)

# Only a 32-bit library with a 64-bit time_t calls glibc's __time64. PAPPL's .pc file does not tell.
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
  file(STRINGS "${pkgcfg_lib_PAPPL_pappl}" pappl_has_wide_time REGEX "^__time64$")
  file(STRINGS "${CUPS_LIBRARIES}" cups_has_wide_time REGEX "^__time64$")
endif()
if(pappl_has_wide_time AND NOT cups_has_wide_time)
  set_source_files_properties(dated_calls.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS "_TIME_BITS=64;_FILE_OFFSET_BITS=64")
  target_sources(centronics-printer-app PRIVATE narrow_time.cpp)
endif()

set(CENTRONICS_SERIAL_GROUP dialout CACHE STRING "The group that may open serial ports")
configure_file(centronics-printer-app.service.in centronics-printer-app.service @ONLY)
configure_file(centronics-printer-app.conf.in centronics-printer-app.conf @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/centronics-printer-app.service" DESTINATION lib/systemd/system)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/centronics-printer-app.conf" DESTINATION lib/sysusers.d)
