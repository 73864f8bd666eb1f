centronics_library(emulator
  SOURCES dot_font.cpp emulator.cpp listing.cpp mechanism.cpp open_points.cpp output_tray.cpp picture.cpp
    rule_log.cpp serial_printer.cpp vfu.cpp ansi/character_sets.cpp ansi/controls.cpp ansi/dialect.cpp ansi/form.cpp
    ansi/line_buffer.cpp ansi/parser.cpp ansi/printer.cpp ansi/sequences.cpp ansi/tab_stops.cpp
    model_350/character_generator.cpp model_350/cram.cpp model_350/description.cpp model_350/frame_reader.cpp
    model_350/printer.cpp model_703/printer.cpp sprinter/power_supply.cpp sprinter/printer.cpp
  USES fmt::fmt PkgConfig::CAIRO)
