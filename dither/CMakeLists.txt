centronics_library(dither
  SOURCES diffuse.cpp dot_model.cpp greymap.cpp halftone.cpp pictures.cpp plane.cpp resample.cpp screens.cpp
    separate.cpp spacing.cpp strokes.cpp)
centronics_optional(dither IF HAVE_CUPSFILTERS SOURCES cups_dither.cpp USES PkgConfig::CUPSFILTERS
  OTHERWISE cups_dither_absent.cpp)
