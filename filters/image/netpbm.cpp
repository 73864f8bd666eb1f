#include <cctype>

#include "filters/image/pixels.h"

// libcupsfilters misreads 16-bit samples and takes a short file for a whole one.
namespace centronics::image {
namespace {

int next_byte(std::FILE* stream) {
  const int byte = getc_unlocked(stream);
  if (byte == EOF) give_up();
  return byte;
}

/// Passes over blanks and comments.
int next_digit(std::FILE* stream) {
  for (bool comment = false;;) {
    const int byte = next_byte(stream);
    comment = byte == '#' || (comment && byte != '\n' && byte != '\r');
    if (comment || std::isspace(byte) != 0) continue;
    if (std::isdigit(byte) == 0) give_up();
    return byte - '0';
  }
}

/// Also takes the one blank that ends it.
int next_number(std::FILE* stream) {
  int number = next_digit(stream);
  for (int byte = getc_unlocked(stream); std::isdigit(byte) != 0; byte = getc_unlocked(stream)) {
    if (number >= 100'000'000) give_up();
    number = number * 10 + byte - '0';
  }
  return number;
}

void read_bits(std::FILE* stream, bool plain, Pixels& pixels) {
  for (std::uint32_t y = 0; y < pixels.height; ++y) {
    int byte = 0;
    for (std::uint32_t x = 0; x < pixels.width; ++x) {
      if (!plain && x % 8 == 0) byte = next_byte(stream);
      const int black = plain ? next_digit(stream) : byte & 0x80 >> x % 8;
      pixels.row(y)[x] = black != 0 ? 0 : 255;
    }
  }
}

void read_samples(std::FILE* stream, bool plain, bool coloured, Greying grey, Pixels& pixels) {
  const int white = next_number(stream);
  if (white < 1 || white > 0xFFFF) give_up();
  const auto sample = [&] {
    int value = plain ? next_number(stream) : next_byte(stream);
    if (!plain && white > 255) value = value << 8 | next_byte(stream);
    return value >= white ? 255 : (value * 255 + white / 2) / white;
  };
  for (std::uint8_t& pixel : pixels.greys)
    pixel = coloured ? grey({sample(), sample(), sample()}) : static_cast<std::uint8_t>(sample());
}

}  // namespace

Pixels read_netpbm(const File& file, Greying grey) {
  const Stream stream = open_stream(file);
  next_byte(stream.get());
  // P1 to P3 are bits, greys and colours in digits; P4 to P6 are the same in bytes.
  const int kind = next_byte(stream.get()) - '0';
  if (kind < 1 || kind > 6) give_up();
  const int width = next_number(stream.get());
  Pixels pixels(width, next_number(stream.get()));
  if (kind % 3 == 1) {
    read_bits(stream.get(), kind <= 3, pixels);
  } else {
    read_samples(stream.get(), kind <= 3, kind % 3 == 0, grey, pixels);
  }
  return pixels;
}

}  // namespace centronics::image
