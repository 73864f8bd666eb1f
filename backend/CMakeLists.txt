# Handshakes, which make no system calls.
centronics_library(links SOURCES sender.cpp serial_link.cpp USES centronics_encoder fmt::fmt)

include(parallel.cmake OPTIONAL)
include(ports.cmake OPTIONAL)
