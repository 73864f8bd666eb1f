#include "emulator/model_350/description.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <string>
#include <vector>

#include "emulator/listing.h"
#include "emulator/model_350/character_generator.h"

namespace centronics::emulator::model_350 {
namespace {

using Events = std::vector<std::string>;

void add_motion(const Motion& motion, Events& events) {
  const auto add = [&](std::string_view verb, int steps) {
    if (steps != 0) events.push_back(fmt::format("{} {} step{}", verb, steps, steps == 1 ? "" : "s"));
  };
  add("feed back", motion.reverse);
  add("feed", motion.forward);
}

std::string pins(const Cram& cram) {
  const GraphicsMode* const mode = find_graphics_mode(cram);
  return fmt::format("print {}{}: {}", mode != nullptr ? mode->name : "in an unknown mode",
                     cram.one_way ? ", one way" : "", graphics_command(0, cram.data, '\0').meaning);
}

std::string characters(const Cram& cram) {
  const Density* const density = find_density(cram);
  std::string text(cram.data);
  std::ranges::replace(text, '\0', ' ');
  return fmt::format("print at {}{}{}{}{}: {}", density != nullptr ? density->name : "an unused density",
                     matrix_width(cram) == 9 ? ", nine wide" : "", cram.expanded ? ", expanded" : "",
                     cram.underline ? ", underlined" : "",
                     cram.generator != 0 ? fmt::format(", from generator {}", cram.generator + 1) : "",
                     text_command(0, text).meaning);
}

std::string events(const Cram& cram) {
  if (cram.load_font) {
    return fmt::format("load a font, {} columns wide, into generator {}", matrix_width(cram),
                       cram.generator + 1);
  }
  Events events;
  if (cram.self_test) events.emplace_back("self-test");
  if (cram.prime) events.emplace_back("home the head");
  add_motion(cram.before, events);
  if (cram.print) events.push_back(cram.graphics ? pins(cram) : characters(cram));
  add_motion(cram.after, events);
  if (cram.awaits_sheet) events.emplace_back("wait for a sheet");
  if (events.empty()) events.emplace_back("no event");
  return fmt::format("{}{}{}", fmt::join(events, "; "), cram.cut_sheet ? " (cut sheet)" : "",
                     cram.override_paper_out ? " (even with no paper)" : "");
}

}  // namespace

Command describe(std::size_t offset, const Cram& cram) {
  return {.offset = offset, .code = fmt::format("frame of {}", cram.image.size()), .meaning = events(cram)};
}

}  // namespace centronics::emulator::model_350
