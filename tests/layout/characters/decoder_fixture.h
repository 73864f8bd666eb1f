#pragma once

#include <iconv.h>

#include <boost/test/unit_test.hpp>

#include "layout/characters/decoder.h"

namespace support {

/// Gives short reads, as a pipe does.
class Bytes : public centronics::TextSource {
 public:
  explicit Bytes(std::string bytes) : bytes_(std::move(bytes)) {}
  std::size_t read(std::span<char> into) override {
    const std::size_t count = bytes_.copy(into.data(), std::min<std::size_t>(into.size(), 999), at_);
    at_ += count;
    return count;
  }
  void rewind() override { at_ = 0; }

 private:
  std::string bytes_;
  std::size_t at_ = 0;
};

inline std::u32string text_of(const std::string& bytes, const std::string& named = "") {
  Bytes source(bytes);
  std::u32string text;
  decode(source, detect_encoding(source, named), [&](std::u32string_view piece) {
    BOOST_REQUIRE(piece.size() < 20000);
    text += piece;
  });
  return text;
}

inline bool refused_as(const std::string& cause, const std::string& bytes, const std::string& named = "") {
  try {
    text_of(bytes, named);
  } catch (const std::runtime_error& error) {
    return std::string_view(error.what()).find(cause) != std::string_view::npos;
  }
  return false;
}

/// UTF-8 text, as a program would save it in another encoding.
inline std::string saved_as(const std::string& encoding, std::string text) {
  iconv_t handle = iconv_open(encoding.c_str(), "UTF-8");
  std::string bytes(4 * text.size(), '\0');
  char* in = text.data();
  char* out = bytes.data();
  std::size_t in_left = text.size();
  std::size_t out_left = bytes.size();
  iconv(handle, &in, &in_left, &out, &out_left);
  iconv_close(handle);
  BOOST_REQUIRE_MESSAGE(in_left == 0, encoding << " lacks a character of " << text);
  bytes.resize(bytes.size() - out_left);
  return bytes;
}

/// Empty if there is none.
inline std::string warning_for(const std::string& bytes, const std::string& named = "") {
  Bytes source(bytes);
  return detect_encoding(source, named).warning.value_or("");
}

}  // namespace support
