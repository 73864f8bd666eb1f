#include "encoder/stream_tracker.h"

#include "encoder/ansi/tracker.h"
#include "encoder/model_350/tracker.h"
#include "encoder/model_703/tracker.h"
#include "encoder/sprinter/tracker.h"

namespace centronics {

std::unique_ptr<StreamTracker> make_stream_tracker(const PrintSettings& settings, double form_length) {
  switch (settings.model->language) {
    case Language::model_703: return std::make_unique<Tracker703>(settings, form_length);
    case Language::sprinter: return std::make_unique<SprinterTracker>(settings, form_length);
    case Language::model_350: return std::make_unique<Tracker350>(settings, form_length);
    case Language::ansi: break;
  }
  return std::make_unique<AnsiTracker>(settings, form_length);
}

}  // namespace centronics
