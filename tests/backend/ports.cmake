centronics_test(ports SOURCES port_test.cpp backend_run.cpp backend_test.cpp
  USES centronics_ports test_support)
add_dependencies(ports_test centronics_backend)
