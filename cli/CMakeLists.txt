find_package(Threads REQUIRED)

centronics_library(pseudo_terminal SOURCES pseudo_terminal.cpp USES centronics_system)

centronics_program(centronics
  SOURCES app_client.cpp app_setup.cpp arguments.cpp command_line.cpp completion.cpp connection.cpp control_panel.cpp
    emulate_command.cpp file_commands.cpp help.cpp lpadmin.cpp main.cpp output_file.cpp paper.cpp print_command.cpp
    printer_ready.cpp probe_command.cpp questions.cpp queue_defaults.cpp scheduler.cpp setup_command.cpp
    setup_questions.cpp sheet_command.cpp status_command.cpp switches.cpp terminal.cpp
  USES centronics_documents centronics_emulator centronics_ports centronics_pseudo_terminal CLI11::CLI11
    Threads::Threads)
# CLI11 is slow to optimise, and runs once.
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS CENTRONICS_VERSION="${PROJECT_VERSION}" COMPILE_OPTIONS -O1)
install(TARGETS centronics)

install(FILES completion/centronics.bash RENAME centronics
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
set(CENTRONICS_ZSH_DIR "${CMAKE_INSTALL_DATADIR}/zsh/site-functions" CACHE STRING "Where zsh looks for completions")
install(FILES completion/_centronics DESTINATION "${CENTRONICS_ZSH_DIR}")
