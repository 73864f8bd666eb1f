// PAPPL always builds itself with a time_t of 64 bits. On a 32-bit Debian 12 that of libcups has 32, so PAPPL
// passes it arguments in the wrong places, and crashes when it dates a style sheet. There, and only there,
// this program defines the three functions of libcups whose width matters, such that both can call them.

#include <cstdint>

#include "app/interposition.h"

using centronics::app::library_function;
using Word = std::intptr_t;

// NOLINTBEGIN(readability-identifier-naming): the names are libcups's.

// A caller that expects one word of a result takes the low one.
extern "C" std::int64_t httpGetDateTime(const char* text) {
  static auto* const original = library_function<Word(const char*)>("httpGetDateTime");
  return original(text);
}

extern "C" std::int64_t ippDateToTime(const unsigned char* date) {
  static auto* const original = library_function<Word(const unsigned char*)>("ippDateToTime");
  return original(date);
}

// libcups passes a time, a buffer and its size. PAPPL has the time's high word, which is 0, before the
// buffer.
extern "C" const char* httpGetDateString2(Word time, Word second, Word third, Word fourth) {
  static auto* const original = library_function<const char*(Word, Word, Word)>("httpGetDateString2");
  return second == 0 ? original(time, third, fourth) : original(time, second, third);
}

// NOLINTEND(readability-identifier-naming)
