#pragma once

#include <memory>
#include <string>

#include "backend/link.h"
#include "encoder/model.h"

/// Linux's three ways to a parallel printer. Each takes over a descriptor that is open for reading and
/// writing, non-blocking and locked, and closes it. `device` is for messages. Each throws PortError.
namespace centronics {

std::unique_ptr<Link> make_lp_link(int descriptor, const std::string& device, const Model& model,
                                   const Clock& clock);
std::unique_ptr<Link> make_usblp_link(int descriptor, const std::string& device, const Model& model,
                                      const Clock& clock);
std::unique_ptr<Link> make_ppdev_link(int descriptor, const std::string& device, const Model& model,
                                      const Clock& clock);

}  // namespace centronics
