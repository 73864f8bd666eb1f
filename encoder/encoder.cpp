#include "encoder/encoder.h"

#include "encoder/ansi_encoder.h"

namespace centronics {

std::unique_ptr<Encoder> make_encoder(const PrintSettings& settings, ByteSink& sink) {
  return std::make_unique<AnsiEncoder>(settings, sink);
}

}  // namespace centronics
