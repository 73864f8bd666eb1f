#pragma once

#include <vector>

class QPDF;
class QPDFObjectHandle;

namespace centronics {

/// Gives a ToUnicode map to each font of these pages that has none and that Ghostscript would misread, from
/// what its embedded program says. The map is only a claim, which is checked against the picture like any
/// other. A font that cannot be read stays as it is.
void add_missing_unicode_maps(QPDF& document, const std::vector<QPDFObjectHandle>& pages);

}  // namespace centronics
