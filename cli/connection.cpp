#include "cli/connection.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "backend/port_file.h"
#include "backend/serial/port_driver.h"
#include "cli/arguments.h"
#include "cli/scheduler.h"
#include "cli/switches.h"
#include "cli/terminal.h"

namespace centronics::cli {
namespace {

/// If so, CUPS's usb backend must not be asked for its devices. It would take each cable from the kernel, in
/// the middle of any job, and some then stay away until they are plugged in again.
#ifdef __linux__
constexpr bool kernel_drives_usb_cables = true;
#else
constexpr bool kernel_drives_usb_cables = false;
#endif

bool is_ours(const std::string& uri) { return Connection{uri}.is_checked(); }

UriKeys keys_of(const std::string& uri) {
  UriKeys keys;
  if (!is_ours(uri) || uri.find('?') == std::string::npos) return keys;
  std::string query = uri.substr(uri.find('?') + 1);
  std::ranges::replace(query, '&', '+');
  std::istringstream pairs(query);
  for (std::string pair; std::getline(pairs, pair, '+');) {
    if (!pair.empty()) keys[pair.substr(0, pair.find('='))] = pair.substr(pair.find('=') + 1);
  }
  return keys;
}

std::string with_keys(const std::string& uri, const UriKeys& keys) {
  std::string text = uri.substr(0, uri.find('?'));
  char joint = '?';
  for (const auto& [key, value] : keys) text += fmt::format("{}{}={}", std::exchange(joint, '+'), key, value);
  return text;
}

void check_port(const std::string& device) {
  const std::string uri = device_uri(device);
  if (std::ranges::any_of(uri, [](unsigned char c) { return c <= ' ' || c >= 0x7F; }))
    throw JobError("A device URI cannot hold spaces or special characters. Write a space as %20.");
  if (is_ours(uri)) {
    const std::string path = parse_uri(with_keys(uri, {}), default_model()).path;
    std::error_code missing;
    if (std::filesystem::exists(path, missing)) identify_port(path);
    return;
  }
  for (const std::string_view scheme : {"usb://", "socket://"}) {
    if (uri.starts_with(scheme) && uri.size() > scheme.size()) return;
  }
  throw JobError(fmt::format(
      "\"{:.80}\" is no port. Give a path such as /dev/ttyUSB0, a usb:// URI, or socket://HOST:9100.",
      device));
}

bool is_serial(const std::string& path) {
  std::error_code missing;
  if (std::filesystem::exists(path, missing)) return identify_port(path) == PortKind::serial;
  tell(fmt::format("warning: There is no port at {} now. Plug it in before you print.", path));
  const std::string name = std::filesystem::path(path).filename();
  return !name.starts_with("lp") && !name.starts_with("parport");
}

Question flow_question(const Model& model) {
  Question question{.subject = "handshake", .flag = "--flow"};
  if (model.language != Language::sprinter) question.offers.push_back({"soft", "XON/XOFF, on three wires"});
  question.offers.insert(question.offers.end(), {{"dsr", "A busy line, wired to this computer's DSR"},
                                                 {"cts", "A busy line, wired to CTS"},
                                                 {"dcd", "A busy line, wired to DCD"}});
  // The 703 has no serial interface, and nothing is known of the converter before it.
  if (model.serial.buffer > 0) question.usual = model.language == Language::sprinter ? "dsr" : "soft";
  return question;
}

Question baud_question() {
  return {.subject = "baud rate",
          .flag = "--baud",
          .offers = {{"9600", "The usual rate"}, {"4800"}, {"2400"}, {"1200"}, {"300"}},
          .usual = "9600"};
}

void check_serial(const DeviceUri& uri) {
  const Model& model = *uri.model;
  const SerialSettings& serial = uri.serial;
  if (model.language == Language::model_350 && serial.bits != 8)
    throw JobError("The 350's frames need all 8 bits of a byte. Give --bits 8.");
  if (serial.bits < 7) throw JobError("Six bits cannot carry lower case or graphics. Give --bits 7 or 8.");
  check_switches(model, serial);
}

}  // namespace

std::vector<Offer> list_ports() {
  std::vector<FoundPort> ports = find_ports();
  if (has_unbound_usb_printer())
    tell_warning(
        "A USB printer or cable is plugged in, but has no port. Run \"sudo modprobe usblp\", and plug it in "
        "again.");
  try {
    if (!kernel_drives_usb_cables) std::ranges::copy(find_usb_devices(), std::back_inserter(ports));
  } catch (const JobError& error) {
    tell(fmt::format("warning: No usb: devices are listed. {}", error.what()));
  }
  std::vector<Offer> offers;
  offers.reserve(ports.size());
  for (const FoundPort& port : ports) offers.push_back({port.uri, port.description});
  return offers;
}

std::string choose_port(const Questions& questions, const std::string& given, const std::string& usual) {
  Question question{.subject = "port", .flag = "--device", .usual = usual, .check = check_port};
  if (given.empty() && (questions.interactive() || usual.empty())) question.offers = list_ports();
  if (questions.interactive()) {
    question.subject += question.offers.empty() ? " (none was found: type its path, or socket://HOST:9100)"
                                                : " (or type a path, or socket://HOST:9100)";
  }
  return device_uri(questions.answer(question, given));
}

std::string model_in(const std::string& uri) { return keys_of(uri)["model"]; }

Connection choose_link(const Questions& questions, const std::string& uri, const Model& model,
                       const UriKeys& flags) {
  UriKeys keys = keys_of(uri);
  // The queue's PPD names the model.
  keys.erase("model");
  for (const auto& [key, value] : flags) {
    if (!value.empty()) keys[key] = value;
  }
  if (!is_ours(uri) || !is_serial(parse_uri(with_keys(uri, {}), model).path)) {
    if (!keys.empty()) {
      throw JobError(fmt::format("{} is not one of this computer's serial ports, so leave out {}.",
                                 with_keys(uri, {}), keys.begin()->first));
    }
    return {is_ours(uri) ? with_keys(uri, {}) : uri};
  }

  // No answer below could mend these.
  check_serial(parse_uri(with_keys(uri, keys), model));
  const auto settle = [&](const std::string& key, Question question) {
    const std::string factory = question.usual;
    if (keys.contains(key)) question.usual = keys[key];
    question.check = [&](const std::string& value) {
      UriKeys tried = keys;
      tried[key] = value;
      const DeviceUri parsed = parse_uri(with_keys(uri, tried), model);
      check_serial(parsed);
      check_busy_line(port_driver(parsed.path), parsed.serial.flow, parsed.path);
    };
    const auto flag = flags.find(key);
    keys[key] = questions.answer(question, flag == flags.end() ? "" : flag->second);
    if (keys[key] == factory) keys.erase(key);
  };
  settle("flow", flow_question(model));
  settle("baud", baud_question());
  const std::string whole = with_keys(uri, keys);
  const SerialSettings serial = parse_uri(whole, model).serial;
  if (serial.flow == Flow::none)
    tell_warning("With no handshake, the printer loses whatever it has no room for.");
  return {whole, serial};
}

}  // namespace centronics::cli
