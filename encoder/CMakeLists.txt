centronics_library(encoder
  SOURCES ansi_encoder.cpp ansi_writer.cpp band.cpp encoder.cpp feed_plan.cpp model.cpp)
