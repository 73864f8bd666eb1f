centronics_test(links SOURCES cancel_test.cpp frames_test.cpp serial/link_test.cpp
  USES centronics_links centronics_emulator)

centronics_test(parallel SOURCES parallel/lp_link_test.cpp sprinter_graphics_test.cpp parallel/usblp_link_test.cpp
  parallel/ppdev_link_test.cpp
  USES centronics_parallel centronics_links centronics_emulator)

centronics_test(ports SOURCES port_test.cpp cups/backend_run.cpp cups/backend_350_test.cpp cups/backend_test.cpp
  serial/drivers_test.cpp
  USES centronics_ports test_support)
add_dependencies(ports_test centronics_backend)
