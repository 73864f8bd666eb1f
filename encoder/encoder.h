#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "encoder/page.h"
#include "encoder/settings.h"

namespace centronics {

/// Where printer-ready bytes go.
class ByteSink {
 public:
  virtual ~ByteSink() = default;
  /// Takes whole lines only, never part of a sequence.
  virtual void write(std::string_view bytes) = 0;
  /// Once true, the encoder prints no further line.
  [[nodiscard]] virtual bool cancelled() const { return false; }
};

/// Encoders hand on their bytes, and so notice a cancel, at the first line end after this many.
constexpr std::size_t worth_a_write = 8192;

/// Turns pages into one printer language. It sends nothing before the first page.
class Encoder {
 public:
  virtual ~Encoder() = default;
  virtual void print(const Page& page) = 0;
  /// Ends the job, finished or cancelled, and leaves the printer ready for plain text.
  virtual void finish() = 0;
};

std::unique_ptr<Encoder> make_encoder(const PrintSettings& settings, ByteSink& sink);

}  // namespace centronics
