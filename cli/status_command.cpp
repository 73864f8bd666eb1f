#include "cli/status_command.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <iostream>

#include "backend/port_file.h"
#include "cli/arguments.h"
#include "cli/scheduler.h"
#include "system/cancel.h"
#include "system/report.h"

namespace centronics::cli {
namespace {

using namespace std::chrono_literals;

/// The values are the exit codes.
enum class State : std::uint8_t { ready = 0, busy = 3, deselected, paper_out, unknown, stopped };

struct Finding {
  State state;
  std::string words;
};

Finding out_of_paper() { return {State::paper_out, std::string(paper_out_message)}; }
Finding deselected() { return {State::deselected, std::string(deselected_message)}; }

std::string checklist(const DeviceUri& uri) {
  const SerialSettings& serial = uri.serial;
  return fmt::format(
      "\n  Permissions: these are in order, since the port opened.\n"
      "  Power:       the printer must be on, and set to serial. It reads its switches at power-up.\n"
      "  Cable:       it must be a null-modem cable, with the printer's pin 2 wired to RxD.\n"
      "  Rate:        the printer must be at {:g} baud and {} bits, with {} parity.\n"
      "  Handshake:   the printer must be set to {}.\n"
      "\"centronics setup --dry-run\" shows the switch settings.",
      serial.baud, serial.bits,
      serial.parity == Parity::none  ? "no"
      : serial.parity == Parity::odd ? "odd"
                                     : "even",
      serial.flow == Flow::soft || serial.flow == Flow::none ? "XON/XOFF" : "a busy line");
}

Finding without_answer(const DeviceUri& uri, bool busy) {
  if (busy) {
    return {
        State::busy,
        "The printer signals stop: it is busy, deselected or out of paper, and this link cannot tell which.\n"
        "If it is none of these, check its power, the cable, and busy= in the device URI."};
  }
  if (uri.serial.status != StatusUse::off)
    return {State::unknown, fmt::format("Nothing answers on {}. Check these:{}", uri.path, checklist(uri))};
  if (uri.serial.flow != Flow::soft && uri.serial.flow != Flow::none)
    return {State::ready, "The printer is ready, as far as its busy line shows."};
  return {State::unknown,
          fmt::format(
              "The port opens, but the {} cannot be asked for its state on this link. If nothing prints,\n"
              "check its power, the cable, the rate ({:g} baud) and the handshake.",
              uri.model->name, uri.serial.baud)};
}

Finding ask_port(const DeviceUri& uri) {
  PrinterStatus status;
  try {
    const SystemClock clock;
    // Enough for two requests at 50 baud.
    constexpr Duration patience = 5s;
    const Duration deadline = clock.now() + patience;
    status = ask_status(uri, [&] { return clock.now() > deadline || cancel_requested(); });
  } catch (const PortBusy& error) {
    return {State::busy, "The port is busy. " + one_line(error.what())};
  }
  if (status.paper_out) return out_of_paper();
  if (status.deselected) return deselected();
  if (status.known) {
    return status.busy
               ? Finding{State::busy, "The printer is busy. If it stays so, check its power and the cable."}
               : Finding{State::ready, "The printer is ready."};
  }
  if (identify_port(uri.path) == PortKind::serial) return without_answer(uri, status.busy);
  return {State::unknown,
          "This cable does not report the printer's state. If nothing prints, check the\n"
          "printer's power, its paper, SELECT, and that it is set to parallel."};
}

Finding ask_queue(const std::string& name) {
  const QueueFacts queue = our_queue(name);
  const auto has = [&](std::string_view reason) {
    return std::ranges::any_of(queue.reasons,
                               [&](const std::string& one) { return one.starts_with(reason); });
  };
  if (queue.stopped) {
    return {State::stopped, fmt::format("The queue {0} is stopped: {1}\nStart it with: cupsenable {0}", name,
                                        queue.message.empty() ? "no reason is given." : queue.message)};
  }
  // The backend has the port, and passes on what the printer says.
  if (queue.printing) {
    if (has("media-empty")) return out_of_paper();
    if (has("offline")) return deselected();
    return {State::busy, fmt::format("The printer is busy with a job from {}. {}", name, queue.message)};
  }
  if (!queue.driver || !queue.device.starts_with("centronics:") || !scheduler_is_local()) {
    return {State::unknown,
            fmt::format("The queue {} is idle. Its printer, on {}, cannot be asked from here.", name,
                        queue.device)};
  }
  return ask_port(parse_uri(queue.device, *queue.driver->model));
}

}  // namespace

int status_command(const std::string& device, const std::string& model, const std::string& queue) {
  const Finding finding =
      device.empty() ? ask_queue(queue) : ask_port(parse_uri(device_uri(device), model_named(model)));
  if (!cancel_requested()) std::cout << finding.words << '\n';
  return static_cast<int>(finding.state);
}

}  // namespace centronics::cli
