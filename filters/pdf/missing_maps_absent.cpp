// Takes the place of missing_maps.cpp in a build without FreeType, so that text with no map prints as dots.
#include "filters/pdf/missing_maps.h"

namespace centronics {

void add_missing_unicode_maps(QPDF& /*document*/, const std::vector<QPDFObjectHandle>& /*pages*/) {}

}  // namespace centronics
