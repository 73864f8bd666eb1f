#include "filters/pdf/annotations.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "filters/pdf/fields.h"
#include "filters/pdf/objects.h"
#include "filters/pdf/text_box.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;
using Kinds = std::initializer_list<std::string_view>;

bool is_among(std::string_view kind, Kinds kinds) { return std::ranges::find(kinds, kind) != kinds.end(); }

/// Nothing but a place and a look, which Ghostscript draws whatever it knows of the kind.
Object plain_stamp(const Object& place, const Object& look) {
  Object stamp = Object::parse("<< /Type /Annot /Subtype /Stamp /F 4 >>");
  stamp.replaceKey("/Rect", place);
  stamp.replaceKey("/AP", Object::newDictionary({{"/N", look}}));
  return stamp;
}

void warn_unprinted(const std::string& kind, Reporter& reporter) {
  if (is_among(kind, {"/Square", "/Circle", "/Polygon", "/Redact", "/Ink"})) {
    reporter.warn(
        fmt::format("A shape ({}) is marked as not for printing, so whatever it covers on the screen is on "
                    "the paper. To hide "
                    "text, redact it in a PDF editor.",
                    kind.substr(1)));
  } else {
    reporter.warn(
        fmt::format("An annotation ({:.40}) is marked as not for printing, and is left out. To print it, "
                    "flatten the PDF.",
                    kind.substr(std::min<std::size_t>(1, kind.size()))));
  }
}

void write_out(QPDF& document, const Object& annotation, const std::string& kind, Reporter& reporter) {
  PdfTextBox box{.style = text_of(entry(annotation, "/DA")),
                 .quarter_turns = quarter_turns_of(entry(annotation, "/Rotate"))};
  if (kind == "/Stamp") {
    const std::string name = name_of(entry(annotation, "/Name"));
    box.text = name.empty() ? "Draft" : name.substr(1);
    box.alignment = 0.5;
    box.border = Object::parse("[0]");
  } else {
    box.text = text_of(entry(annotation, "/Contents"));
    box.alignment = std::clamp(number_of(entry(annotation, "/Q")), 0.0, 2.0) / 2;
    box.multiline = true;
    box.background = entry(annotation, "/C");
  }
  if (!box.can_be_shown())
    reporter.warn("Some characters of a remark print as \"?\". Save the PDF again in a viewer.");
  set_appearance(document, annotation, box);
}

/// Ghostscript draws these from their measurements, but passes over one that lacks a colour or its corners.
bool complete_shape(Object annotation, const std::string& kind) {
  const bool marks_text = is_among(kind, {"/Highlight", "/Underline", "/Squiggly", "/StrikeOut"});
  if (!marks_text &&
      !is_among(kind, {"/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Ink", "/Text"}))
    return false;
  if (!annotation.hasKey("/C"))
    annotation.replaceKey("/C", Object::parse(kind == "/Highlight" ? "[1 1 0]" : "[0]"));
  if (marks_text && !annotation.hasKey("/QuadPoints")) {
    const auto [left, bottom, right, top] = entry(annotation, "/Rect").getArrayAsRectangle();
    annotation.replaceKey("/QuadPoints",
                          Object::parse(fmt::format("[{0:f} {3:f} {2:f} {3:f} {0:f} {1:f} {2:f} {1:f}]", left,
                                                    bottom, right, top)));
  }
  for (const char* key : {"/AP", "/OC", "/P", "/Popup", "/IRT"}) annotation.removeKey(key);
  return true;
}

/// Null if nothing is drawn for it.
Object printed_form_of(QPDF& document, const Object& annotation, const std::string& kind,
                       Reporter& reporter) {
  const auto look = [&] {
    Object normal = entry(entry(annotation, "/AP"), "/N");
    return normal.isStream() ? normal : entry(normal, name_of(entry(annotation, "/AS")));
  };
  if (kind == "/Widget") settle_field(document, annotation, reporter);
  if (kind == "/Text" && !text_of(entry(annotation, "/Contents")).empty())
    reporter.warn("A sticky note prints only as its icon. For its words, print the comments from a viewer.");
  if (kind == "/Redact")
    reporter.warn(
        "A redaction is marked but not applied, so its text is on the paper. Apply it in a PDF editor.");
  if (!look().isStream() && is_among(kind, {"/FreeText", "/Stamp"}))
    write_out(document, annotation, kind, reporter);
  if (look().isStream()) return plain_stamp(entry(annotation, "/Rect"), look());
  if (complete_shape(annotation, kind)) return annotation;
  if (!is_among(kind, {"/Link", "/Widget", "/Redact"})) {
    reporter.warn(fmt::format(
        "An annotation ({:.40}) has no appearance, and is left out. Save the PDF again in a viewer.",
        kind.substr(std::min<std::size_t>(1, kind.size()))));
  }
  return Object::newNull();
}

}  // namespace

void settle_annotations(QPDF& document, Object page, const PdfLayers& layers, Reporter& reporter) {
  Object printed = Object::newArray();
  for (const Object& annotation : items_of(entry(page, "/Annots"))) {
    const std::string kind = name_of(entry(annotation, "/Subtype"));
    const long long flags = integer_of(entry(annotation, "/F"));
    if (!entry(annotation, "/Rect").isRectangle() || kind == "/Popup" || (flags & an_hidden) != 0 ||
        !layers.prints(entry(annotation, "/OC")))
      continue;
    if ((flags & an_print) != 0) {
      if (Object form = printed_form_of(document, annotation, kind, reporter); !form.isNull())
        printed.appendItem(form);
    } else if ((flags & an_no_view) == 0 && kind != "/Link") {
      kind == "/Widget" ? warn_of_unprinted_field(annotation, reporter) : warn_unprinted(kind, reporter);
    }
  }
  page.replaceKey("/Annots", printed);
}

void add_label(QPDF& document, Object page, const std::string& label) {
  // In points, from the page's edge.
  constexpr double nearest = 12;
  constexpr double furthest = 28;
  const auto [left, bottom, right, top] = entry(page, "/MediaBox").getArrayAsRectangle();
  const int turns = quarter_turns_of(entry(page, "/Rotate"));
  using Rectangle = Object::Rectangle;
  const std::array places = turns % 2 == 0
                                ? std::array{Rectangle(left, bottom + nearest, right, bottom + furthest),
                                             Rectangle(left, top - furthest, right, top - nearest)}
                                : std::array{Rectangle(left + nearest, bottom, left + furthest, top),
                                             Rectangle(right - furthest, bottom, right - nearest, top)};
  for (const Rectangle& place : places) {
    const Object stamp = plain_stamp(Object::newArray(place), Object::newNull());
    set_appearance(document, stamp, {.text = label, .alignment = 0.5, .quarter_turns = turns});
    page.getKey("/Annots").appendItem(stamp);
  }
}

}  // namespace centronics
