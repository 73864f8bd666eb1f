centronics_library(dither
  SOURCES diffuse.cpp greymap.cpp halftone.cpp plane.cpp resample.cpp separate.cpp strokes.cpp)
