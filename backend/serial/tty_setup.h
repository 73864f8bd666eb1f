#pragma once

#include "backend/serial/line_format.h"

namespace centronics {

/// Makes a tty raw, with no echo and no flow control of the kernel's, since an XOFF from us would deselect
/// the printer. DTR stays up at close, and what has arrived is kept. Returns the format as it reads back,
/// which is the only sure sign of what a driver took. Throws std::system_error.
LineFormat set_up_tty(int descriptor, const LineFormat& format);

/// Drops what the kernel has yet to send.
void discard_tty_output(int descriptor);

}  // namespace centronics
