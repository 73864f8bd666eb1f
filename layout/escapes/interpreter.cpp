#include "layout/escapes/interpreter.h"

#include <algorithm>
#include <utility>

#include "layout/characters/composer.h"
#include "layout/text/events.h"

namespace centronics::escapes {
namespace {

constexpr std::string_view eight_pin_commands = "KLYZ";

}  // namespace

Interpreter::Interpreter(Dialect dialect, bool returns_feed, CharacterTable& table, Head& head, Paper& paper)
    : dialect_(dialect),
      returns_feed_(returns_feed),
      table_(table),
      head_(head),
      paper_(paper),
      modes_(dialect) {
  table.reset();
}

bool Interpreter::obey(const Command& command) {
  switch (command.kind) {
    case Command::Kind::text: put_text(command.bytes); return true;
    case Command::Kind::control: return modes_.obey(command) || obey_control(command.prefix);
    case Command::Kind::sequence: break;
    default: return false;
  }
  if (modes_.obey(command)) return true;
  if (command.prefix != ascii::esc) return false;
  if (command.code == '@') {
    // The paper stays where it is, and so does the top of the form.
    head_.reset();
    table_.reset();
    paper_.skip_over_fold({});
    modes_ = TypeModes(dialect_);
    settings_ = {};
    return true;
  }
  if (dialect_ == Dialect::receipt && !is_among(command.code, "$*23DJR\\dt")) return false;
  if (dialect_ == Dialect::ibm && is_among(command.code, "245=AIQRX[\\]^dj")) return obey_ibm(command);
  // The paper sensor, the head's direction and its speed are our own printer's affair.
  return move_across(command) || move_down(command) || choose_characters(command) || draw(command) ||
         is_among(command.code, "89<Uis");
}

void Interpreter::put_text(std::string_view bytes) {
  std::string run;
  for (char byte : bytes) {
    byte = static_cast<char>((byte & settings_.bits_kept) | settings_.bits_set);
    const int low = byte & 0x7F;
    const bool is_control =
        low < ' ' && (low == byte || settings_.has_upper_controls || table_.is_italic(byte));
    if (is_control || (!run.empty() && table_.is_italic(byte) != table_.is_italic(run.back())))
      put_characters(std::exchange(run, {}));
    is_control ? static_cast<void>(obey_control(low)) : run.push_back(byte);
  }
  put_characters(run);
}

void Interpreter::put_characters(std::string_view bytes) {
  Composer composer;
  for (const char32_t character : composer.add(table_.decode(bytes), true)) {
    head_.put(modes_.mark(is_control(character) ? U'\uFFFD' : character, table_.is_italic(bytes.front())),
              settings_.spacing);
  }
}

bool Interpreter::obey_control(int code) {
  switch (code) {
    case '\r': returns_feed_ ? new_line(settings_.spacing) : head_.carriage_return(); return true;
    // A Proprinter would stay in its column, but a file with bare line feeds never means that.
    case '\n': new_line(settings_.spacing); return true;
    case '\v': vertical_tab(); return true;
    case '\f':
      new_line({});
      paper_.form_feed();
      return true;
    case '\t': head_.tab(modes_.pitch()); return true;
    case '\b': head_.move_by(modes_.pitch() * -1); return true;
    case ascii::can: head_.cancel_line(); return true;
    case ascii::del: head_.delete_last(); return true;
    case ascii::nul:
    case ascii::bel:
    case ascii::dc1:
    case ascii::dc3:
    case ascii::sub: return true;
    default:
      // A Proprinter's second set has the four suits and the section sign.
      if (dialect_ != Dialect::ibm || !is_among(code, "\x03\x04\x05\x06\x15")) return false;
      put_characters(std::string(1, static_cast<char>(code)));
      return true;
  }
}

bool Interpreter::obey_ibm(const Command& command) {
  switch (command.code) {
    case 'A': settings_.stored_spacing = {Feed::per_inch / 72 * command.parameter()}; return true;
    case '2': settings_.spacing = settings_.stored_spacing; return true;
    case '4':
      head_.print();
      paper_.set_top();
      return true;
    case '5': returns_feed_ = command.is_on(); return true;
    case 'R':
      head_.set_tabs(std::nullopt);
      settings_.vertical_tabs = {};
      return true;
    case 'X':
      // Its columns count from 1, and 0 leaves a margin alone.
      if (command.parameter(1) > 0) head_.set_right_margin(modes_.pitch() * command.parameter(1));
      if (command.parameter(0) > 0) head_.set_left_margin(modes_.pitch() * (command.parameter(0) - 1));
      return true;
    case 'd': head_.move_by({Ticks::per_inch / 120 * command.word()}); return true;
    case ']': new_line(settings_.spacing * -1); return true;
    case '\\':
    case '^': put_characters(command.bytes); return true;
    case '[':
      if (command.function == 'T')
        return table_.select_page(command.parameter(2) << 8 | command.parameter(3));
      return command.function == 'g' && command.parameter() <= 3 && !command.bytes.empty() &&
             add_image(bit_image_mode(command.parameter()), std::string_view(command.bytes).substr(1));
    default: return false;
  }
}

bool Interpreter::move_across(const Command& command) {
  const Ticks pitch = modes_.pitch();
  switch (command.code) {
    case 'l': head_.set_left_margin(pitch * command.parameter()); return true;
    case 'Q': head_.set_right_margin(pitch * command.parameter()); return true;
    case '$':
      head_.move_to(Ticks::from_inches(command.word() / (dialect_ == Dialect::receipt ? 120.0 : 60.0)));
      return true;
    case '\\':
      head_.move_by(Ticks::from_inches(static_cast<std::int16_t>(command.word()) /
                                       (dialect_ == Dialect::epson_24 ? 180.0 : 120.0)));
      return true;
    case 'D': {
      std::vector<Ticks> tabs(command.bytes.size());
      for (std::size_t at = 0; at < tabs.size(); ++at)
        tabs[at] = pitch * (command.parameter(at) - (dialect_ == Dialect::ibm ? 1 : 0));
      head_.set_tabs(std::move(tabs));
      return true;
    }
    default: return false;
  }
}

void Interpreter::feed(Feed distance) {
  head_.print();
  paper_.feed(distance);
}

void Interpreter::new_line(Feed distance) {
  head_.carriage_return();
  paper_.feed(distance);
  modes_.end_line();
}

void Interpreter::vertical_tab() {
  new_line({});
  const std::vector<Feed>& tabs = settings_.vertical_tabs.at(settings_.channel);
  if (tabs.empty()) return paper_.feed(settings_.spacing);
  const auto stop = std::ranges::upper_bound(tabs, paper_.y());
  stop == tabs.end() ? paper_.form_feed() : paper_.feed(*stop - paper_.y());
}

void Interpreter::set_vertical_tabs(int channel, std::string_view lines) {
  std::vector<Feed>& tabs = settings_.vertical_tabs.at(channel % settings_.vertical_tabs.size());
  tabs.clear();
  for (const char line : lines)
    tabs.push_back(settings_.spacing *
                   (static_cast<unsigned char>(line) - (dialect_ == Dialect::ibm ? 1 : 0)));
}

bool Interpreter::move_down(const Command& command) {
  const auto share = [&](int per_inch) { return Feed{Feed::per_inch / per_inch * command.parameter()}; };
  const Feed fine = share(has_24_pins() ? 180 : 216);
  switch (command.code) {
    case '0': settings_.spacing = {Feed::per_inch / 8}; break;
    case '1': settings_.spacing = {Feed::per_inch * 7 / 72}; break;
    case '2': settings_.spacing = {Feed::per_inch / 6}; break;
    case '3': settings_.spacing = fine; break;
    case '+': settings_.spacing = share(360); break;
    case 'A': settings_.spacing = share(has_24_pins() ? 60 : 72); break;
    case 'J': feed(fine); break;
    case 'j': feed(fine * -1); break;
    case 'd':
      if (dialect_ != Dialect::receipt) return false;
      new_line(settings_.spacing * command.parameter());
      break;
    case 'C':
      head_.print();
      paper_.set_length(command.parameter() > 0 ? settings_.spacing * command.parameter()
                                                : Feed{Feed::per_inch * command.parameter(1)});
      break;
    case 'N': paper_.skip_over_fold(settings_.spacing * command.parameter()); break;
    case 'O': paper_.skip_over_fold({}); break;
    case 'B': set_vertical_tabs(0, command.bytes); break;
    case 'b': set_vertical_tabs(command.parameter(), std::string_view(command.bytes).substr(1)); break;
    case '/':
      settings_.channel = command.parameter() % static_cast<int>(settings_.vertical_tabs.size());
      break;
    default: return false;
  }
  return true;
}

bool Interpreter::choose_characters(const Command& command) {
  const std::size_t table = command.parameter() % '0' % settings_.code_pages.size();
  switch (command.code) {
    case 'R': return table_.select_nation(command.parameter());
    case 't':
      return table_.select_page(dialect_ == Dialect::receipt ? receipt_code_page(command.parameter())
                                                             : settings_.code_pages.at(table));
    case '(':
      if (command.function == '^') put_characters(command.bytes);
      if (command.function == 't') settings_.code_pages.at(table) = epson_code_page(command.parameter(1));
      return command.function == '^' || command.function == 't';
    case '6':
    case '7': settings_.has_upper_controls = command.code == '7' && !table_.is_named(); return true;
    case '=':
    case '>':
    case '#':
      settings_.bits_kept = command.code == '=' ? 0x7F : 0xFF;
      settings_.bits_set = command.code == '>' ? 0x80 : 0;
      return true;
    default: return false;
  }
}

bool Interpreter::add_image(BitImageMode mode, std::string_view columns) {
  if (mode.density == 0) return false;
  // Eight pins of a 24-pin head are every third.
  const int pins_an_inch = mode.pins > 9 ? mode.pins * 180 / 24 : has_24_pins() ? 60 : 72;
  if (dialect_ == Dialect::receipt) mode.density = mode.density * 3 / 2;
  head_.add({.density = mode.density,
             .pins = mode.pins,
             .pin_spacing = {Feed::per_inch / pins_an_inch},
             .columns = columns});
  return true;
}

bool Interpreter::draw(const Command& command) {
  const std::string_view bytes = command.bytes;
  const auto density_of = [&](int code) {
    return settings_.densities.begin() + eight_pin_commands.find(static_cast<char>(code));
  };
  if (is_among(command.code, eight_pin_commands))
    return add_image(bit_image_mode(*density_of(command.code)), bytes.substr(2));
  if (command.code == '*') return add_image(bit_image_mode(command.parameter()), bytes.substr(3));
  if (command.code == '^')
    return add_image({bit_image_mode(command.parameter()).density, 9}, bytes.substr(3));
  if (command.code != '?' || !is_among(command.parameter(), eight_pin_commands) ||
      bit_image_mode(command.parameter(1)).pins != 8)
    return false;
  *density_of(command.parameter()) = command.parameter(1);
  return true;
}

}  // namespace centronics::escapes
