#pragma once

#include "layout/characters/decoder.h"
#include "layout/escapes/dialect.h"

namespace centronics::escapes {

/// The dialect that explains a file's codes best. None for plain text, terminal escapes, a Centronics's own
/// codes and binary files. PCL counts as Epson's, so that reading it refuses it by name.
Dialect recognise(TextSource& source);

/// Whether its text has characters beyond ASCII, and all of them in UTF-8.
bool has_utf8_text(TextSource& source, Dialect dialect);

/// Whether it has no line feed, like the jobs of those computers whose printers were switched to feed at a
/// CR.
bool ends_lines_with_returns(TextSource& source, Dialect dialect);

}  // namespace centronics::escapes
