#include "cli/switches.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "system/report.h"

namespace centronics::cli {
namespace {

/// By the binary value of S2-5, S2-6, S2-7 and S4-2, lowest first (351 manual, table 7-1 and appendix A).
constexpr std::array<double, 16> rates_351{50,   75,   110,  134.5, 150,  300,  600,  1200,
                                           1800, 2000, 2400, 3600,  4800, 7200, 9600, 19200};
/// By the binary value of switches 2, 3 and 4, lowest first (Sprinter manual, "DIP switch").
constexpr std::array<double, 8> rates_sprinter{9600, 4800, 2400, 1200, 600, 300, 150, 110};

std::string row(std::string_view name, std::string_view position, std::string_view meaning) {
  return fmt::format("  {:<13}{:<22}{}\n", name, position, meaning);
}

const char* open_if(bool open) { return open ? "open" : "closed"; }

const char* parity_name(Parity parity) {
  return parity == Parity::none ? "no parity" : parity == Parity::odd ? "odd parity" : "even parity";
}

bool uses_line(const SerialSettings& serial) {
  return serial.flow != Flow::soft && serial.flow != Flow::none;
}

const char* line_name(Flow flow) { return flow == Flow::dsr ? "DSR" : flow == Flow::cts ? "CTS" : "DCD"; }

std::string series_cable(const SerialSettings& serial, const char* busy_pin) {
  return "Use a null-modem cable: the printer's pin 3 to TxD, 2 to RxD and 7 to ground" +
         (uses_line(serial) ? fmt::format(",\nand its pin {} to {}.\n", busy_pin, line_name(serial.flow))
                            : ".\n");
}

/// Manual, 7.2 to 7.8.
std::string for_switches(const PrintSettings& print, const std::optional<SerialSettings>& link) {
  std::string text =
      "Set the switches with the power off. S1 and S2 are on the panel, S3 and S4 under the cover.\n";
  text += row("S1-6", "closed", "no Prime on Select, which loses text after a paper-out");
  text += row("S1-8", open_if(print.auto_line_feed),
              print.auto_line_feed ? "automatic line feed" : "no automatic line feed");
  text += row("S2-4", "closed", "no self-test");
  text += row("S3-1", open_if(!link), link ? "serial" : "parallel");
  if (!link) return text;
  const SerialSettings& serial = *link;
  const auto rate = std::ranges::find(rates_351, serial.baud) - rates_351.begin();
  text += row(
      "S2-5, 6, 7",
      fmt::format("{}, {}, {}", open_if((rate & 1) != 0), open_if((rate & 2) != 0), open_if((rate & 4) != 0)),
      fmt::format("{:g} baud", serial.baud));
  text +=
      row("S4-2", open_if((rate & 8) != 0), (rate & 8) != 0 ? "high range of rates" : "low range of rates");
  text += row("S4-3", open_if(serial.bits == 8), fmt::format("{} data bits", serial.bits));
  text += row("S3-5", open_if(serial.parity != Parity::none),
              serial.parity == Parity::none ? "no parity" : "parity");
  if (serial.parity != Parity::none) {
    text += row("S3-6", open_if(serial.parity == Parity::odd),
                fmt::format("{} (if @ prints in place of text, try the other)", parity_name(serial.parity)));
  }
  text += row("S3-7", open_if(!uses_line(serial)), uses_line(serial) ? "busy line" : "XON/XOFF");
  if (uses_line(serial)) {
    text += row("S3-3", open_if(serial.busy_high), serial.busy_high ? "busy is high" : "busy is low");
    text += row("S3-4", "open", "reverse channel and DTR");
  }
  if (serial.baud != 9600)
    text += "The order of S2-5 to S2-7 is inferred. The self-test (S2-4 open) prints the settings.\n";
  // With busy low, DTR follows SELECT (manual, 7.5).
  return text + series_cable(serial, serial.busy_high ? "20 or 11" : "11");
}

/// Specification, 3.1.8.3.2.
std::string keypad_link(const SerialSettings& serial) {
  std::string text = row("Function 2",
                         serial.bits == 8   ? "3"
                         : serial.bits == 7 ? "2"
                                            : "1",
                         fmt::format("{} data bits", serial.bits));
  text += row("Function 3",
              serial.parity == Parity::none  ? "0"
              : serial.parity == Parity::odd ? "1"
                                             : "2",
              parity_name(serial.parity));
  for (const char* function : {"Function 4", "Function 5"})
    text += row(function, uses_line(serial) ? "1" : "3", uses_line(serial) ? "reverse channel" : "XON/XOFF");
  if (uses_line(serial))
    text +=
        row("Function 6", serial.busy_high ? "1" : "0", serial.busy_high ? "busy is high" : "busy is low");
  return text;
}

std::string for_keypad(const PrintSettings& print, const std::optional<SerialSettings>& link) {
  std::string text =
      "Take the printer off line. MODE goes to a setting and STEP changes it. Press ENTER after each value,\n"
      "or it is not taken.\n";
  text += row("AUTO LF", print.auto_line_feed ? "1" : "0",
              print.auto_line_feed ? "automatic line feed" : "no automatic line feed");
  text += "Press OVERRIDE for CONFIG. It shows the baud rate, and then each function's number and value.\n";
  // The display has three digits.
  constexpr double shown_share = 10;
  if (link)
    text += row("Baud rate", fmt::format("{}", static_cast<int>(link->baud / shown_share)),
                fmt::format("{:g} baud", link->baud));
  text +=
      row("Function 1", link ? "serial" : "parallel",
          link ? "the interface: the value that is not the factory's" : "the interface, as from the factory");
  if (link) text += keypad_link(*link);
  text +=
      row("Function 12", print.ansi_mode ? "1" : "0",
          print.ansi_mode ? "ANSI, as CommandSet says" : "703 codes; for 1, ANSI, give -o CommandSet=ANSI");
  text += row("Function 13", "0", "no Prime on Select, which loses text after a paper-out");
  if (print.page_mode) text += row("Function 16", "1", "page mode");
  text +=
      "To keep them past a power-off, leave set-up with ON LINE, and take the printer off line again. Press\n"
      "MODE until MEMORY shows, and then ENTER.\n";
  return link ? text + series_cable(*link, "11") : text;
}

std::string for_sprinter(const std::optional<SerialSettings>& link) {
  std::string text = "Set the switches with the power off.\n";
  text += row("7, 8", link ? "off, on" : "on, off", link ? "serial" : "parallel");
  if (!link) return text;
  const auto rate = std::ranges::find(rates_sprinter, link->baud) - rates_sprinter.begin();
  const auto on = [&](int bit) { return (rate & bit) != 0 ? "on" : "off"; };
  text +=
      row("2, 3, 4", fmt::format("{}, {}, {}", on(1), on(2), on(4)), fmt::format("{:g} baud", link->baud));
  if (uses_line(*link))
    text += fmt::format("Its BUSY must reach {} at RS-232 levels.\n", line_name(link->flow));
  return text + "A serial link carries text only. Pictures need the parallel interface.\n";
}

std::string far_end(const char* name, const SerialSettings& serial) {
  return fmt::format("Set the {} to {:g} baud, {} bits, {} and {}.\n", name, serial.baud, serial.bits,
                     parity_name(serial.parity),
                     uses_line(serial)
                         ? fmt::format("a line to {} that is {} when busy", line_name(serial.flow),
                                       serial.busy_high ? "high" : "low")
                         : "XON/XOFF");
}

std::string for_model(const PrintSettings& print, const std::optional<SerialSettings>& serial) {
  switch (print.model->language) {
    case Language::ansi:
      return print.model->controls == Controls::keypad ? for_keypad(print, serial)
                                                       : for_switches(print, serial);
    case Language::sprinter: return for_sprinter(serial);
    case Language::model_350:
      return "The 350 prints only through a format controller, which its owner has to build.\n" +
             (serial ? far_end("controller", *serial) : "");
    case Language::model_703: break;
  }
  return fmt::format("The 703 is taken to have automatic line feed {}. If not, give -o AutoLineFeed={}.\n",
                     print.auto_line_feed ? "on" : "off", print.auto_line_feed ? "False" : "True") +
         (serial ? far_end("serial converter", *serial) : "");
}

}  // namespace

void check_switches(const Model& model, const SerialSettings& serial) {
  if (model.language == Language::sprinter && std::ranges::count(rates_sprinter, serial.baud) == 0) {
    throw JobError(fmt::format(
        "The Sprinter 40 cannot run at {:g} baud. Use 110, 150, 300, 600, 1200, 2400, 4800 or 9600.",
        serial.baud));
  }
}

std::string switch_settings(const PrintSettings& print, const Connection& connection) {
  std::string text = for_model(print, connection.serial);
  if (print.model->selects_on_dc1 && !print.select_first)
    text += "It prints only while its SELECT lamp is lit, so check that after each power-up.\n";
  if (print.model->is_inferred)
    text += fmt::format("These are the 351's settings, which the {} is taken to share.\n", print.model->name);
  if (connection.uri.starts_with("socket:")) {
    text +=
        "That is for a parallel print server. For a serial one, set the printer and the server to the same\n"
        "rate, 8 bits and the same handshake.\n";
  }
  return text;
}

}  // namespace centronics::cli
