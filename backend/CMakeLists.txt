# Handshakes, which make no system calls.
centronics_library(links SOURCES safety_check.cpp sprinter_graphics.cpp sender.cpp serial/link.cpp sprinter_check.cpp
  USES centronics_encoder centronics_system fmt::fmt)

# The parallel handshakes build anywhere; only Linux has the devices.
centronics_library(parallel SOURCES parallel/port.cpp parallel/lp_link.cpp parallel/usblp_link.cpp
  parallel/ppdev_link.cpp
  USES centronics_encoder fmt::fmt)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(centronics_parallel PRIVATE parallel/open_linux.cpp)
endif()

# The system's side of a link.
centronics_library(ports
  SOURCES device.cpp device_uri.cpp discovery.cpp file_host.cpp port_file.cpp port_kind.cpp port_rivals.cpp
    serial/line_format.cpp serial/port_driver.cpp serial/tty_line.cpp serial/tty_setup.cpp
  USES centronics_links $<$<PLATFORM_ID:Linux>:centronics_parallel> fmt::fmt)

centronics_program(centronics_backend SOURCES cups/main.cpp cups/channels.cpp cups/host.cpp
  USES centronics_ports centronics_options)
set_target_properties(centronics_backend PROPERTIES
  OUTPUT_NAME centronics RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/backend")
target_link_options(centronics_backend PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed,--gc-sections>)
# CUPS starts a backend as root only if others may not execute it, and its own user cannot open serial ports.
install(TARGETS centronics_backend DESTINATION "${CUPS_SERVERBIN}/backend" ${driver_part}
  PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ WORLD_READ)
