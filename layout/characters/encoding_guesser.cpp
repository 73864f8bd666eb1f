#include "layout/characters/encoding_guesser.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <tuple>
#include <vector>

#include "layout/characters/charset.h"
#include "layout/characters/charset_detector.h"
#include "layout/characters/plausibility.h"

namespace centronics {
namespace {

/// In bytes: some pages, beyond which statistics gain nothing.
constexpr std::size_t sample_size = 16384;
/// In bytes. A longer line is cut at a space, which no encoding has inside a character, or else at four times
/// this.
constexpr std::size_t long_line = 256;
/// With fewer letters beyond ASCII, the detector's answer is no better than the commonest encoding.
constexpr std::size_t letters_to_prefer_detector = 12;
/// With fewer, it still takes Korean for Chinese, or Russian for Greek.
constexpr std::size_t letters_to_trust_detector = 48;
/// Real text has the odd unit or name, such as "кВт".
constexpr std::size_t letters_to_an_oddity = 50;
/// One oddity may be the writer's own, so a reading is ruled out only by this many more than the best has.
constexpr std::size_t decisive_oddities = 2;
/// A code page's bytes form a valid UTF-8 sequence by chance, but seldom one for each three invalid ones...
constexpr std::size_t invalid_to_a_chance_sequence = 3;
/// ...and even boxes and East Asian text never form this many for each.
constexpr std::size_t sequences_to_a_stray_byte = 4;

/// The commonest first. uchardet knows neither DOS's nor the Macintosh's western pages.
constexpr std::array usual_encodings{"WINDOWS-1252", "CP437",      "CP850",    "CP858",        "ISO-8859-15",
                                     "WINDOWS-1250", "ISO-8859-2", "CP852",    "WINDOWS-1251", "CP866",
                                     "KOI8-R",       "KOI8-U",     "MACINTOSH"};

/// The sample, as one encoding has it.
struct Reading : Plausibility {
  std::string name;
  std::u32string text;
  /// The detector reads it so too.
  bool detected = false;

  [[nodiscard]] bool is_preferred() const { return detected && letters >= letters_to_prefer_detector; }
  [[nodiscard]] bool is_trusted() const { return detected && letters >= letters_to_trust_detector; }
  [[nodiscard]] bool is_clean() const { return oddities <= letters / letters_to_an_oddity; }
  [[nodiscard]] std::size_t oddities_in_words() const { return oddities - oddities_by_numbers; }
};

/// Nothing if this system's iconv lacks the encoding.
std::optional<Reading> read_as(const std::string& name, std::string_view bytes) {
  try {
    const std::u32string text(Charset(name).convert(bytes, true));
    return Reading{plausibility_of(text), name, text};
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

/// Every different reading, the likeliest first.
std::vector<Reading> rank_readings(std::string_view sample, const std::string& detected_name) {
  std::vector<Reading> readings;
  const auto include = [&](const std::string& name, bool detected) {
    std::optional<Reading> reading = read_as(name, sample);
    if (!reading) return;
    const auto same = std::ranges::find(readings, reading->text, &Reading::text);
    (same != readings.end() ? *same : readings.emplace_back(std::move(*reading))).detected = detected;
  };
  for (const char* name : usual_encodings) include(name, false);
  // This page has Windows-1251's small letters, so statistics often choose it wrongly.
  if (!detected_name.empty()) include(detected_name, detected_name != "MAC-CYRILLIC");
  std::ranges::stable_sort(readings, {}, [](const Reading& reading) {
    return std::tuple(reading.oddities, !reading.is_preferred(), reading.joined_rules == 0,
                      -static_cast<std::ptrdiff_t>(reading.amounts));
  });
  return readings;
}

bool rules_out(const Reading& best, const Reading& rival) {
  const bool much_odder = rival.oddities >= best.oddities + decisive_oddities;
  if (rival.currency_signs == best.currency_signs) return much_odder || best.is_trusted();
  // An amount cannot vouch for its own sign: "ø12" is as good as "¢12". The rest of the file must.
  return much_odder && rival.oddities_in_words() > best.oddities_in_words();
}

}  // namespace

void EncodingGuesser::add(std::string_view bytes) {
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    if (code >= 0x80) {
      beyond_ascii_ = true;
      new_byte_ = new_byte_ || !seen_[code];
      seen_[code] = true;
    }
    const bool ends_line = code == '\n' || code == '\r' || code == 0;
    if (!ends_line) line_ += byte;
    if (ends_line || line_.size() >= (code == ' ' ? long_line : 4 * long_line)) end_line();
  }
}

void EncodingGuesser::end_line() {
  if (new_byte_ || (beyond_ascii_ && sample_.size() < sample_size)) sample_.append(line_).push_back('\n');
  line_.clear();
  beyond_ascii_ = false;
  new_byte_ = false;
}

EncodingGuess EncodingGuesser::guess(Utf8Counts utf8) {
  // Each invalid sequence prints as a mark and has its own warning.
  EncodingGuess damaged_utf8{"UTF-8"};
  if (utf8.valid >= utf8.invalid * sequences_to_a_stray_byte) return damaged_utf8;
  end_line();
  const std::optional<std::string> detected = detect_charset(sample_);
  const std::vector<Reading> readings = rank_readings(sample_, detected.value_or(""));
  if (readings.empty()) return damaged_utf8;

  const Reading& best = readings.front();
  if (utf8.valid * invalid_to_a_chance_sequence >= utf8.invalid) {
    const bool proven = best.is_clean() && (best.joined_rules > 0 || best.is_preferred());
    return proven ? EncodingGuess{best.name, damaged_utf8.name} : damaged_utf8;
  }
  const auto rival = std::find_if(readings.begin() + 1, readings.end(),
                                  [&](const Reading& other) { return !rules_out(best, other); });
  if (rival != readings.end()) return {best.name, rival->name};

  const bool confirmed = detected && (best.is_trusted() || best.joined_rules > 0);
  if (confirmed && best.is_clean() && best.oddities_by_numbers == 0) return {best.name};
  return {best.name, readings.size() > 1 ? readings[1].name : damaged_utf8.name};
}

}  // namespace centronics
