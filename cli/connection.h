#pragma once

#include <map>
#include <optional>
#include <string>

#include "backend/serial/line.h"
#include "cli/questions.h"
#include "encoder/model.h"

/// The part of set-up that leads to a device URI. Each function throws JobError or PortError.
namespace centronics::cli {

/// A device URI's keys, such as "baud", and their values.
using UriKeys = std::map<std::string, std::string>;

struct Connection {
  std::string uri;
  /// Nothing unless it is one of this computer's serial ports.
  std::optional<SerialSettings> serial;

  /// Whether the job goes through this driver's backend, and so is checked and paced.
  [[nodiscard]] bool is_checked() const { return uri.starts_with("centronics:"); }
};

/// This computer's ports, and on macOS CUPS's USB devices. No port is opened.
std::vector<Offer> list_ports();

/// Returns a URI. `given` and `usual` may be empty.
std::string choose_port(const Questions& questions, const std::string& given, const std::string& usual);

/// The value of the URI's `model` key, or empty.
std::string model_in(const std::string& uri);

/// Settles a serial port's handshake and rate. `flags`, of which some may be empty, go over the URI's keys.
Connection choose_link(const Questions& questions, const std::string& uri, const Model& model,
                       const UriKeys& flags);

}  // namespace centronics::cli
