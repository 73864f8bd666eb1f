#pragma once

#include <cstdint>
#include <vector>

#include "encoder/page.h"
#include "system/file.h"

namespace centronics {

/// A stack of pages in a temporary file, so that reversing a document takes no more memory than printing it.
class PageSpool {
 public:
  void push(const Page& page);
  /// Takes off the page that was pushed last.
  Page pop();
  [[nodiscard]] bool empty() const { return ends_.empty(); }

 private:
  File file_ = File::temporary();
  std::vector<std::int64_t> ends_;
};

}  // namespace centronics
