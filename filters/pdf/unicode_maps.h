#pragma once

class QPDF;
class QPDFObjectHandle;

namespace centronics {

/// Mends one font's ToUnicode stream, as below. False if there is no need.
bool mend_unicode_map(QPDFObjectHandle& map);

/// Makes a PDF's fonts say what their codes mean in a form that Ghostscript reads rightly. Release
/// 10.0 adds up the bytes of a range's first character, and of a ligature, so that a browser's "10–20"
/// is reported as "10320".
void mend_unicode_maps(QPDF& document);

}  // namespace centronics
