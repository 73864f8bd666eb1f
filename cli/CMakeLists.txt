centronics_program(centronics
  SOURCES arguments.cpp file_commands.cpp main.cpp terminal.cpp
  USES centronics_documents centronics_emulator CLI11::CLI11)
# CLI11 is slow to optimise, and runs once.
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}" COMPILE_OPTIONS -O1)
install(TARGETS centronics)
