// Input: a byte for the queue's model, and then a device URI. Nothing is opened.
#include <algorithm>

#include "backend/device.h"
#include "fuzz/harness.h"
#include "system/report.h"

namespace centronics::fuzz {

void try_input(std::string_view input) try {
  const Model& model = all_models()[take_byte(input) % all_models().size()];
  // It comes from the environment or the command line, where a null ends it.
  const DeviceUri uri = parse_uri(input.substr(0, input.find('\0')), model);
  require(uri.path.starts_with('/') && uri.path.find('\0') == std::string::npos, "the path is a full one");
  const SerialSettings& serial = uri.serial;
  require(serial.baud >= 50 && serial.baud <= 19200 && serial.bits >= 6 && serial.bits <= 8 &&
              serial.stop_bits >= 1 && serial.stop_bits <= 2,
          "the line's format is one that the printers have");
  require(uri.model->serial.talks || serial.status == StatusUse::off, "a silent printer is asked nothing");
  require(uri.model->language != Language::sprinter || serial.flow != Flow::soft,
          "no XOFF is expected of a Sprinter");
} catch (const PortError& refusal) {
  require(refusal.kind() == PortError::Kind::needs_attention, "a wrong URI keeps the job");
  require(std::ranges::none_of(one_line(refusal.what()), [](unsigned char c) { return c < ' '; }),
          "a refusal is shown as one line");
}

}  // namespace centronics::fuzz
