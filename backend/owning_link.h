#pragma once

#include <memory>
#include <utility>

#include "backend/link.h"

namespace centronics {

/// A base, so that the port is made before the handshake and outlives it.
template <class Port>
struct PortOwner {
  std::unique_ptr<Port> owned_port;
};

/// A handshake that owns its port. The other arguments are the handshake's.
template <class Handshake, class Port, class... Arguments>
std::unique_ptr<Link> link_owning(std::unique_ptr<Port> port, const Arguments&... arguments) {
  struct Owning final : PortOwner<Port>, Handshake {
    explicit Owning(std::unique_ptr<Port> owned, const Arguments&... rest)
        : PortOwner<Port>{std::move(owned)}, Handshake(*this->owned_port, rest...) {}
  };
  return std::make_unique<Owning>(std::move(port), arguments...);
}

}  // namespace centronics
