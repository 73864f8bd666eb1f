centronics_test(encoder SOURCES ansi/graphics_test.cpp model_350/font_test.cpp model_350/encoder_test.cpp
  model_350/generator_test.cpp readings_test.cpp sprinter/graphics_test.cpp
  USES centronics_encoder centronics_emulator)
