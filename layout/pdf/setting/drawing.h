#pragma once

#include "encoder/page.h"
#include "layout/pdf/setting/forms.h"

/// The part of a layout that prints as dots.
namespace centronics::pdf {

/// One form's pictures, taken from `graphics`, and the words that go as they are drawn, with room for the
/// type.
Image draw_pictures(const DrawnPage& drawn, const Image& graphics, const Content& content,
                    const Limits& limits, const Layout& layout, const FormPart& part);

/// Draws the rules unbroken, a dot thick, on the page's own grid.
void draw_rules(const Content& content, const Layout& layout, const FormPart& part,
                const PrintSettings& settings, Page& page);

}  // namespace centronics::pdf
