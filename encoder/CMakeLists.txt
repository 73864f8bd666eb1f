centronics_library(encoder
  SOURCES band.cpp encoder.cpp line_encoder.cpp model.cpp passes.cpp stream_tracker.cpp ansi/codes.cpp
    ansi/cut_sheets.cpp ansi/encoder.cpp ansi/feed_plan.cpp ansi/tracker.cpp ansi/type.cpp ansi/writer.cpp
    model_350/band.cpp
    model_350/dense_font.cpp model_350/encoder.cpp model_350/font.cpp model_350/frame.cpp model_350/generator.cpp
    model_350/page_plan.cpp model_350/tracker.cpp model_350/type.cpp model_703/encoder.cpp model_703/tracker.cpp
    sprinter/black.cpp sprinter/encoder.cpp sprinter/plotter.cpp sprinter/rows.cpp sprinter/tracker.cpp
  USES centronics_controller)
