# Handshakes, which make no system calls.
centronics_library(links SOURCES gate.cpp picture.cpp sender.cpp serial_link.cpp sprinter_gate.cpp
  USES centronics_encoder fmt::fmt)

# The parallel handshakes build anywhere; only Linux has the devices.
centronics_library(parallel SOURCES parallel_port.cpp lp_link.cpp usblp_link.cpp ppdev_link.cpp
  USES centronics_encoder fmt::fmt)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(centronics_parallel PRIVATE parallel_linux.cpp)
endif()

# The system's side of a link.
centronics_library(ports
  SOURCES device.cpp device_uri.cpp discovery.cpp file_host.cpp line_format.cpp port_file.cpp port_kind.cpp
    tty_line.cpp tty_setup.cpp
  USES centronics_links $<$<PLATFORM_ID:Linux>:centronics_parallel> fmt::fmt)

centronics_program(centronics_backend SOURCES main.cpp cups_channels.cpp cups_host.cpp
  USES centronics_ports centronics_filters)
set_target_properties(centronics_backend PROPERTIES
  OUTPUT_NAME centronics RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/backend")
target_link_options(centronics_backend PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed,--gc-sections>)
# CUPS starts a backend as root only if others may not execute it, and its own user cannot open serial ports.
install(TARGETS centronics_backend DESTINATION "${CUPS_SERVERBIN}/backend"
  PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ WORLD_READ)
