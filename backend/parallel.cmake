# The parallel handshakes build anywhere; only Linux has the devices.
centronics_library(parallel SOURCES parallel_port.cpp lp_link.cpp usblp_link.cpp ppdev_link.cpp
  USES centronics_encoder fmt::fmt)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_sources(centronics_parallel PRIVATE parallel_linux.cpp)
endif()
