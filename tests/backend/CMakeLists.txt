centronics_test(links SOURCES cancel_test.cpp frames_test.cpp serial_link_test.cpp
  USES centronics_links centronics_emulator)

centronics_test(parallel SOURCES lp_link_test.cpp picture_test.cpp usblp_link_test.cpp ppdev_link_test.cpp
  USES centronics_parallel centronics_links centronics_emulator)

centronics_test(ports SOURCES port_test.cpp backend_run.cpp backend_350_test.cpp backend_test.cpp
  USES centronics_ports test_support)
add_dependencies(ports_test centronics_backend)
