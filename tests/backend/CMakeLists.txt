centronics_test(links SOURCES cancel_test.cpp serial_link_test.cpp USES centronics_links centronics_emulator)

include(parallel.cmake OPTIONAL)
include(ports.cmake OPTIONAL)
