#pragma once

#include "layout/escapes/byte_reader.h"
#include "layout/escapes/command.h"
#include "layout/escapes/dialect.h"

namespace centronics::escapes {

/// Splits a file into commands. It knows how long each is, and not what it does. A sequence that the dialect
/// lacks has the length that it has in another.
class CommandReader {
 public:
  CommandReader(TextSource& source, Dialect dialect) : in_(source), dialect_(dialect) {}

  /// Null at the end. Valid until the next call.
  const Command* next();

 private:
  void read_text();
  void read_escape();
  bool read_foreign_escape();
  bool read_dialects_own();
  bool read_epson();
  bool read_receipt_command();
  void read_barcode();
  void skip_characters();
  void skip_raster();
  void skip_remote_mode();
  void skip_job_language();

  /// Takes so many bytes as parameters, if the code is among `codes`.
  bool has_parameters(std::string_view codes, int count);
  void keep(int count);
  void keep_stops();
  int take_word();

  ByteReader in_;
  Dialect dialect_;
  Command command_;
};

}  // namespace centronics::escapes
