find_package(Threads REQUIRED)
centronics_library(system SOURCES cancel.cpp child.cpp file.cpp process.cpp status_lines.cpp watchdog.cpp
  USES fmt::fmt Threads::Threads)
