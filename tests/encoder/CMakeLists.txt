centronics_test(encoder SOURCES ansi_graphics_test.cpp font_350_test.cpp model_350_test.cpp sprinter_graphics_test.cpp
  USES centronics_encoder centronics_emulator)
