#pragma once

namespace centronics {

/// From now on SIGTERM, SIGINT and SIGHUP ask for a clean stop, and a closed pipe is an error and not a
/// signal.
void watch_for_cancel();

bool cancel_requested();

}  // namespace centronics
