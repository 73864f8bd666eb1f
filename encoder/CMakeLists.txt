centronics_library(encoder
  SOURCES ansi_encoder.cpp ansi_type.cpp ansi_writer.cpp band.cpp encoder.cpp encoder_703.cpp feed_plan.cpp
    line_encoder.cpp model.cpp passes.cpp sprinter_encoder.cpp
    ansi_follower.cpp follower.cpp sprinter_follower.cpp
    sprinter_black.cpp sprinter_plotter.cpp sprinter_rows.cpp model_350/follower.cpp
    model_350/font.cpp model_350/band.cpp model_350/encoder.cpp model_350/page_plan.cpp model_350/type.cpp
    model_350/frame.cpp
  USES centronics_controller)
