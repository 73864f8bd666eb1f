#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <map>
#include <utility>

#include "backend/device.h"

namespace centronics {
namespace {

[[noreturn]] void refuse(std::string_view device, const std::string& reason) {
  throw PortError(PortError::Kind::needs_attention, fmt::format("The device URI for {} {}", device, reason));
}

std::string unescape(std::string_view text, std::string_view device) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '%') {
      plain += text[at];
      continue;
    }
    const std::string_view digits = text.substr(at + 1, 2);
    unsigned char byte = 0;
    const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
    if (end - digits.data() != 2 || byte == 0)
      refuse(device, "has a broken escape. Write a percent sign as %25.");
    plain += static_cast<char>(byte);
    at += 2;
  }
  return plain;
}

/// One key=value of a URI.
struct Setting {
  std::string_view device;
  std::string_view key;
  std::string_view value;

  template <typename Value>
  [[nodiscard]] Value one_of(std::initializer_list<std::pair<std::string_view, Value>> choices) const {
    std::vector<std::string_view> names;
    for (const auto& [name, meaning] : choices) {
      if (name == value) return meaning;
      names.push_back(name);
    }
    refuse_value(names);
  }

  template <typename Names>
  [[noreturn]] void refuse_value(const Names& names) const {
    refuse(device, fmt::format("has {}={}. Use one of: {}.", key, value, fmt::join(names, ", ")));
  }
};

const Model& read_model(const Setting& setting) {
  if (const Model* model = find_model(setting.value)) return *model;
  setting.refuse_value(model_ids());
}

double read_baud(const Setting& setting) {
  std::vector<std::string> names;
  for (const double rate : {50.0, 75.0, 110.0, 134.5, 150.0, 300.0, 600.0, 1200.0, 1800.0, 2000.0, 2400.0,
                            3600.0, 4800.0, 7200.0, 9600.0, 19200.0}) {
    const std::string name = fmt::format("{:g}", rate);
    if (name == setting.value) return rate;
    names.push_back(name);
  }
  setting.refuse_value(names);
}

void set_serial(const Setting& setting, SerialSettings& serial) {
  if (setting.key == "baud") {
    serial.baud = read_baud(setting);
  } else if (setting.key == "bits") {
    serial.bits = setting.one_of<int>({{"6", 6}, {"7", 7}, {"8", 8}});
  } else if (setting.key == "parity") {
    serial.parity =
        setting.one_of<Parity>({{"none", Parity::none}, {"odd", Parity::odd}, {"even", Parity::even}});
  } else if (setting.key == "stop") {
    serial.stop_bits = setting.one_of<int>({{"1", 1}, {"2", 2}});
  } else if (setting.key == "flow") {
    // The last three are the spellings of CUPS's serial backend.
    serial.flow = setting.one_of<Flow>({{"soft", Flow::soft},
                                        {"dsr", Flow::dsr},
                                        {"cts", Flow::cts},
                                        {"dcd", Flow::dcd},
                                        {"none", Flow::none},
                                        {"dtrdsr", Flow::dsr},
                                        {"hard", Flow::cts},
                                        {"rtscts", Flow::cts}});
  } else if (setting.key == "busy") {
    serial.busy_high = setting.one_of<bool>({{"high", true}, {"low", false}});
  } else if (setting.key == "status") {
    serial.status = setting.one_of<StatusUse>(
        {{"auto", StatusUse::if_answered}, {"required", StatusUse::required}, {"off", StatusUse::off}});
  } else {
    refuse(
        setting.device,
        fmt::format("has the unknown key \"{}\". Use baud, bits, parity, stop, flow, busy, status or model.",
                    setting.key));
  }
}

SerialSettings factory_settings(const Model& model) {
  if (model.serial.talks) return {.bits = model.serial.bits};
  // The 350's controller sends XON and XOFF, but would take a status request for a damaged frame.
  if (model.language == Language::model_350) return {.bits = model.serial.bits, .status = StatusUse::off};
  const bool sprinter = model.language == Language::sprinter;
  return {.bits = model.serial.bits,
          .stop_bits = sprinter ? 2 : 1,
          .flow = Flow::dsr,
          .busy_high = false,
          .status = StatusUse::off,
          .one_line_buffer = sprinter};
}

void check_silent_model(DeviceUri& uri) {
  if (uri.serial.status == StatusUse::required) {
    refuse(uri.path, fmt::format("has status=required, but the {} answers no requests. Remove that key.",
                                 uri.model->name));
  }
  uri.serial.status = StatusUse::off;
  // A converter in front of a parallel printer may well send XOFF.
  if (uri.serial.flow == Flow::soft && uri.model->language == Language::sprinter) {
    refuse(uri.path, fmt::format("has flow=soft, but the {} sends no XOFF. Wire its BUSY line, and use "
                                 "flow=dsr, cts or dcd.",
                                 uri.model->name));
  }
}

std::map<std::string, std::string> read_query(std::string_view query, std::string_view device) {
  std::map<std::string, std::string> values;
  while (!query.empty()) {
    const std::string_view pair = query.substr(0, query.find_first_of("&+"));
    query.remove_prefix(std::min(query.size(), pair.size() + 1));
    if (pair.empty()) continue;
    const std::string_view key = pair.substr(0, pair.find('='));
    const std::string_view value = pair.substr(std::min(pair.size(), key.size() + 1));
    if (!values.emplace(unescape(key, device), unescape(value, device)).second)
      refuse(device, fmt::format("gives {} twice. Remove one.", key));
  }
  return values;
}

}  // namespace

DeviceUri parse_uri(std::string_view uri, const Model& queue_model) {
  constexpr std::string_view scheme = "centronics:";
  std::string_view path = uri.substr(0, uri.find('?'));
  const std::string_view query = uri.substr(std::min(uri.size(), path.size() + 1));
  path = path.starts_with(scheme) ? path.substr(scheme.size()) : "";
  if (path.starts_with("///")) path.remove_prefix(2);
  if (!path.starts_with('/') || path.starts_with("//")) {
    throw PortError(
        PortError::Kind::needs_attention,
        fmt::format("The device URI \"{}\" names no port. Write it like centronics:/dev/ttyUSB0.", uri));
  }

  DeviceUri parsed{.path = unescape(path, path), .model = &queue_model};
  auto values = read_query(query, parsed.path);
  if (const auto model = values.extract("model"))
    parsed.model = &read_model({parsed.path, model.key(), model.mapped()});
  parsed.serial = factory_settings(*parsed.model);
  for (const auto& [key, value] : values) {
    set_serial({parsed.path, key, value}, parsed.serial);
    parsed.serial_keys.push_back(key);
  }
  if (!parsed.model->serial.talks) check_silent_model(parsed);
  return parsed;
}

}  // namespace centronics
