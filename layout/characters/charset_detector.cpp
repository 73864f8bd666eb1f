#include "layout/characters/charset_detector.h"

#include <uchardet.h>

#include <memory>
#include <new>
#include <type_traits>

namespace centronics {

std::optional<std::string> detect_charset(std::string_view bytes) {
  const std::unique_ptr<std::remove_pointer_t<uchardet_t>, decltype(&uchardet_delete)> detector(
      uchardet_new(), uchardet_delete);
  if (uchardet_handle_data(detector.get(), bytes.data(), bytes.size()) != 0) throw std::bad_alloc();
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

}  // namespace centronics
