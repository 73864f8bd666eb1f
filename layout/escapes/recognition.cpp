#include "layout/escapes/recognition.h"

#include <cctype>

#include "layout/characters/utf8.h"
#include "layout/escapes/command_reader.h"

namespace centronics::escapes {
namespace {

using Kind = Command::Kind;
using namespace std::string_view_literals;

/// What a sequence says for a dialect.
constexpr int implausible = -2;
constexpr int says_nothing = 0;
constexpr int plausible = 1;
constexpr int telling = 2;

/// So many of a terminal's sequences settle it, if they are the greater part. Our own jobs begin with as
/// many.
constexpr int decisive_ansi = 3;
/// Random bytes have one stray control code to about 15 of text, and text with codes hardly any.
constexpr int least_text_a_stray = 40;
constexpr int strays_by_chance = 2;
/// The high byte of a count of columns: 13.6 in at 360 to the inch.
constexpr int most_columns_high_byte = 19;

int plausible_if(bool holds) { return holds ? plausible : implausible; }

bool is_switch(int byte) { return byte <= 1 || byte == '0' || byte == '1'; }

int weigh_for_epson(const Command& command) {
  switch (command.code) {
    case ':': return plausible_if(command.parameter(0) == 0 && command.parameter(2) == 0);
    case 'X': return plausible_if(command.parameter(2) == 0);
    case '^': return plausible_if(command.parameter() <= 1);
    case 'R': return plausible_if(command.parameter() < ' ' || command.parameter() == 64);
    case 'i':
    case 'p': return plausible_if(is_switch(command.parameter()));
    case '[':
    case '_':
    case 'd':
    case '=': return says_nothing;
    // A terminal's ends a string, and has text after it.
    case '\\': return command.parameter(1) <= 7 || command.parameter(1) >= 248 ? plausible : says_nothing;
    default: return plausible;
  }
}

int weigh_for_ibm(const Command& command, const Command& before) {
  switch (command.code) {
    case '@':
    case 'l':
    case 'R': return says_nothing;
    case '[': return telling;
    case '_': return is_switch(command.parameter()) ? telling : implausible;
    case '5':
    case 'P': return plausible_if(is_switch(command.parameter()));
    case 'X': return plausible_if(command.parameter(0) < command.parameter(1) || command.parameter(1) == 0);
    // Here it starts the spacing that ESC A has stored, which on an Epson it would undo.
    case '2': return before.is_escape('A') ? telling : plausible;
    case '\\':
    case '=': return plausible_if(!command.cut_short);
    case ':':
    case '^': return plausible;
    default: return weigh_for_epson(command);
  }
}

int weigh_for_receipts(const Command& command) {
  switch (command.code) {
    case 'E':
    case 'G':
    case 'M': return plausible_if(is_switch(command.parameter()));
    case 'd': return command.parameter() < ' ' ? telling : says_nothing;
    // The times of a drawer's pulse, which on an Epson would be text.
    case 'p': return command.parameter(2) >= ascii::del ? telling : says_nothing;
    case 'i':
    case 'm': return plausible;
    case 'K':
    case 'L':
    case 'S':
    case 'T':
    case 'W':
    case 'B': return says_nothing;
    default: return weigh_for_epson(command);
  }
}

int weigh(const Command& command, const Command& before, Dialect dialect) {
  const bool receipts = dialect == Dialect::receipt;
  if (command.prefix != ascii::esc) return receipts && !command.cut_short ? plausible : says_nothing;
  // Terminals and our own printers have these too, or they only turn something off.
  if (is_among(command.code, "%478>FHOT]")) return says_nothing;
  if (is_among(command.code, "3Jc") && std::isalpha(command.parameter()) != 0) return says_nothing;
  if (is_among(command.code, "$") && command.parameter(1) > most_columns_high_byte) return says_nothing;
  if (is_among(command.code, "&")) return plausible_if(command.parameter() <= 3);
  if (is_among(command.code, "*")) return plausible_if(bit_image_mode(command.parameter()).density > 0);
  if (is_among(command.code, "-Uwx") || (!receipts && is_among(command.code, "SW")))
    return plausible_if(is_switch(command.parameter()) || command.parameter() % '0' == 2);
  if (!receipts && is_among(command.code, "KLYZ"))
    return plausible_if(command.parameter(1) <= most_columns_high_byte);
  if (command.cut_short) return says_nothing;
  return receipts                  ? weigh_for_receipts(command)
         : dialect == Dialect::ibm ? weigh_for_ibm(command, before)
                                   : weigh_for_epson(command);
}

bool needs_24_pins(const Command& command) {
  return command.is_escape('+') || command.is_escape('.') ||
         (command.is_escape('(') && is_among(command.function, "CGUVcv")) ||
         (command.is_escape('*') && bit_image_mode(command.parameter()).pins > 8);
}

/// How well a dialect explains a file.
struct Evidence {
  std::int64_t sequences = 0;
  std::int64_t ansi = 0;
  std::int64_t strays = 0;
  std::int64_t text = 0;
  bool pcl = false;
  bool has_24_pins = false;

  [[nodiscard]] bool is_binary() const {
    return strays > strays_by_chance + sequences / 2 + text / least_text_a_stray;
  }
  [[nodiscard]] bool convinces() const { return sequences > ansi && !is_binary(); }
  [[nodiscard]] std::int64_t score() const { return sequences - strays; }
};

Evidence gather(TextSource& source, Dialect dialect) {
  constexpr std::string_view usual_controls = "\0\a\b\t\n\v\f\r\x0E\x0F\x11\x12\x13\x14\x18\x1A\x7F"sv;
  // A binary file need not be read to its end.
  constexpr int decisive_strays = 200;
  CommandReader reader(source, dialect);
  Evidence found;
  Command before{.kind = Kind::control, .prefix = '\n'};
  while (const Command* command = reader.next()) {
    switch (command->kind) {
      case Kind::text: found.text += std::ssize(command->bytes); break;
      case Kind::control:
        if (usual_controls.find(static_cast<char>(command->prefix)) == std::string_view::npos) ++found.strays;
        // Many DOS programs send no other code than this one for condensed type.
        if (command->prefix == ascii::si && found.sequences == 0 && before.kind == Kind::control &&
            (before.prefix == '\n' || before.prefix == '\f'))
          ++found.sequences;
        break;
      case Kind::sequence: found.sequences += weigh(*command, before, dialect); break;
      case Kind::unknown: found.sequences += command->cut_short ? 0 : -plausible; break;
      case Kind::ansi: ++found.ansi; break;
      case Kind::pcl: found.pcl = !found.is_binary() && found.ansi == 0; return found;
    }
    found.has_24_pins = found.has_24_pins || needs_24_pins(*command);
    if ((found.ansi >= decisive_ansi && found.ansi > found.sequences) ||
        (found.strays > decisive_strays && found.is_binary()))
      break;
    before = {.kind = command->kind, .prefix = command->prefix, .code = command->code};
  }
  return found;
}

/// Most text has none, and this is quick.
bool may_have_codes(TextSource& source) {
  source.rewind();
  std::vector<char> buffer(1 << 16);
  for (bool first = true; const std::size_t count = source.read(buffer); first = false) {
    const std::string_view bytes(buffer.data(), count);
    if (first && (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))) return false;
    for (const int code : {ascii::esc, ascii::si, ascii::gs}) {
      if (bytes.find(static_cast<char>(code)) != std::string_view::npos) return true;
    }
  }
  return false;
}

}  // namespace

Dialect recognise(TextSource& source) {
  if (!may_have_codes(source)) return Dialect::none;
  Dialect chosen = Dialect::none;
  std::int64_t best = 0;
  for (const Dialect dialect : {Dialect::epson, Dialect::epson_24, Dialect::ibm, Dialect::receipt}) {
    const Evidence found = gather(source, dialect);
    if (found.pcl && dialect == Dialect::epson) return dialect;
    if (!found.convinces()) continue;
    // Of two that do equally well, the earlier stands.
    const std::int64_t score = found.score() + (found.has_24_pins && dialect == Dialect::epson_24 ? 1 : 0);
    if (chosen != Dialect::none && score <= best) continue;
    chosen = dialect;
    best = score;
  }
  return chosen;
}

bool ends_lines_with_returns(TextSource& source, Dialect dialect) {
  CommandReader reader(source, dialect);
  while (const Command* command = reader.next()) {
    if (command->prefix == '\n' || command->prefix == '\v' || command->is_escape('J')) return false;
  }
  return true;
}

bool has_utf8_text(TextSource& source, Dialect dialect) {
  CommandReader reader(source, dialect);
  bool any = false;
  while (const Command* command = reader.next()) {
    if (command->kind != Kind::text) continue;
    for (std::string_view rest = command->bytes; rest.remove_prefix(ascii_prefix(rest)), !rest.empty();
         any = true) {
      const Utf8Sequence sequence = first_sequence(rest);
      if (!sequence.valid) return false;
      rest.remove_prefix(sequence.length);
    }
  }
  return any;
}

}  // namespace centronics::escapes
