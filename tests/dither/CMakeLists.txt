centronics_test(dither SOURCES halftone_test.cpp tone_test.cpp USES centronics_dither)
