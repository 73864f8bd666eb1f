centronics_program(write_ppds SOURCES write_ppds.cpp USES centronics_options)

add_custom_command(OUTPUT ppds.stamp
  COMMAND write_ppds "${CMAKE_CURRENT_BINARY_DIR}"
  COMMAND "${CMAKE_COMMAND}" -E touch ppds.stamp
  DEPENDS write_ppds
  COMMENT "Writing the PPDs")
add_custom_target(ppds ALL DEPENDS ppds.stamp)

install(DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/" DESTINATION "${CENTRONICS_PPD_DIR}" ${driver_part}
  FILES_MATCHING PATTERN "*.ppd" PATTERN CMakeFiles EXCLUDE)
