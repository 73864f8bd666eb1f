centronics_test(cli SOURCES faults_test.cpp file_commands_test.cpp owner_commands_test.cpp port_commands_test.cpp
  USES centronics_encoder centronics_emulator centronics_pseudo_terminal test_support fmt::fmt)
add_dependencies(cli_test centronics texttocentronics ppds)
