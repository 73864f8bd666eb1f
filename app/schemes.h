#pragma once

namespace centronics::app {

/// Teaches PAPPL centronics:, virtual:, socket: and file: URIs. Call it before any other use of devices.
void add_device_schemes();

}  // namespace centronics::app
