centronics_test(dither SOURCES halftone_test.cpp USES centronics_dither)
