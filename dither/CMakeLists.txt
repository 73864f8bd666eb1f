centronics_library(dither
  SOURCES cups_dither.cpp diffuse.cpp dot_model.cpp greymap.cpp halftone.cpp pictures.cpp plane.cpp resample.cpp screens.cpp
    separate.cpp spacing.cpp strokes.cpp
  USES PkgConfig::CUPSFILTERS)
