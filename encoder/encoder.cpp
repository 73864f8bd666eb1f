#include "encoder/encoder.h"

#include "encoder/ansi/encoder.h"
#include "encoder/model_350/encoder.h"
#include "encoder/model_703/encoder.h"
#include "encoder/sprinter/encoder.h"

namespace centronics {

std::unique_ptr<Encoder> make_encoder(const PrintSettings& settings, ByteSink& sink) {
  switch (settings.model->language) {
    case Language::model_703: return std::make_unique<Encoder703>(settings, sink);
    case Language::sprinter: return std::make_unique<SprinterEncoder>(settings, sink);
    case Language::model_350: return std::make_unique<Encoder350>(settings, sink);
    case Language::ansi: break;
  }
  return std::make_unique<AnsiEncoder>(settings, sink);
}

}  // namespace centronics
