#include "filters/pdf/fields.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <qpdf/QPDFFormFieldObjectHelper.hh>

#include "filters/pdf/objects.h"
#include "filters/pdf/text_box.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;
using Field = QPDFFormFieldObjectHelper;

/// A choice's value may be a code for the words that it shows.
std::string value_of(Field& field) {
  Object stored = field.getValue();
  if (stored.isStream()) {
    const auto bytes = stored.getStreamData();
    stored = Object::newString({reinterpret_cast<const char*>(bytes->getBuffer()), bytes->getSize()});
  }
  std::vector<std::string> shown;
  for (const Object& value : items_of(stored)) {
    std::string words = text_of(value);
    for (Object& option : items_of(field.getInheritableFieldValue("/Opt"))) {
      if (option.isArray() && option.getArrayNItems() == 2 &&
          text_of(option.getArrayItem(0)) == text_of(value))
        words = text_of(option.getArrayItem(1));
    }
    shown.push_back(words);
  }
  return fmt::format("{}", fmt::join(shown, "\n"));
}

bool is_on(const std::string& state) { return !state.empty() && state != "/Off"; }

PdfTextBox empty_box(Field& field, const Object& widget) {
  const Object looks = entry(widget, "/MK");
  return {.style = field.getDefaultAppearance(),
          .alignment = std::clamp(field.getQuadding(), 0, 2) / 2.0,
          .quarter_turns = quarter_turns_of(entry(looks, "/R")),
          .background = entry(looks, "/BG"),
          .border = entry(looks, "/BC")};
}

void settle_tick(QPDF& document, Field& field, Object widget, bool stale, Reporter& reporter) {
  Object states = entry(entry(widget, "/AP"), "/N");
  const std::string value = name_of(field.getValue());
  std::string state = name_of(entry(widget, "/AS"));
  // Widgets that share a value are told apart only by the names of their appearances.
  const bool shared = field.isRadioButton() && !widget.hasKey("/T");
  if (state.empty() || (stale && !value.empty() && (states.isDictionary() || !shared))) {
    const bool names_another = states.isDictionary() ? !states.hasKey(value) : shared;
    state = names_another ? "/Off" : value;
    if (shared && is_on(value) && !states.isDictionary()) {
      reporter.warn(
          fmt::format("The PDF does not say which button of \"{:.40}\" is chosen. Save it again in a viewer.",
                      field.getFullyQualifiedName()));
    }
  }
  if (states.isStream()) return;
  if (Object look = entry(states, state); look.isStream()) {
    widget.replaceKey("/AP", Object::newDictionary({{"/N", look}}));
    return;
  }
  PdfTextBox box = empty_box(field, widget);
  box.text = is_on(state) ? "X" : "";
  box.cells = 1;
  set_appearance(document, widget, box);
}

void settle_text(QPDF& document, Field& field, const Object& widget, bool stale, Reporter& reporter) {
  const int flags = field.getFlags();
  PdfTextBox box = empty_box(field, widget);
  box.text = value_of(field);
  box.multiline = field.isText() ? (flags & ff_tx_multiline) != 0 : (flags & ff_ch_combo) == 0;
  if (field.isText() && (flags & ff_tx_comb) != 0)
    box.cells =
        static_cast<int>(std::clamp(integer_of(field.getInheritableFieldValue("/MaxLen")), 0LL, 999LL));
  const bool secret = field.isText() && (flags & ff_tx_password) != 0;
  if (secret)
    box.text.assign(std::ranges::count_if(box.text, [](char c) { return (c & 0xC0) != 0x80; }), '*');

  if (Object look = entry(entry(widget, "/AP"), "/N"); look.isStream() && !secret) {
    if (!stale) return;
    // The stored appearance is the better one where a script formats the value, or only its font has the
    // letters.
    const bool formatted = !entry(field.getInheritableFieldValue("/AA"), "/F").isNull();
    const auto bytes = look.getStreamData();
    const std::string_view operators(reinterpret_cast<const char*>(bytes->getBuffer()), bytes->getSize());
    const bool has_text = operators.find("Tj") != operators.npos || operators.find("TJ") != operators.npos;
    if (has_text && !box.text.empty() && (formatted || !box.can_be_shown())) return;
  }
  if (!box.can_be_shown()) {
    reporter.warn(
        fmt::format("Some characters of the field \"{:.40}\" print as \"?\". Save the PDF again in a viewer.",
                    field.getFullyQualifiedName()));
  }
  set_appearance(document, widget, box);
}

}  // namespace

void settle_field(QPDF& document, const Object& widget, Reporter& reporter) {
  const Object form = entry(document.getRoot(), "/AcroForm");
  const bool stale = is_true(entry(form, "/NeedAppearances"));
  Field field(widget);
  if (field.isCheckbox() || field.isRadioButton()) {
    settle_tick(document, field, widget, stale, reporter);
  } else if (field.isText() || field.isChoice()) {
    settle_text(document, field, widget, stale, reporter);
  } else if (entry(widget, "/AP").isNull()) {
    PdfTextBox box = empty_box(field, widget);
    box.text = text_of(entry(entry(widget, "/MK"), "/CA"));
    box.alignment = 0.5;
    set_appearance(document, widget, box);
  }
  Object look = entry(entry(widget, "/AP"), "/N");
  if (look.isStream() && entry(entry(look, "/Resources"), "/Font").isNull()) {
    Object resources = entry(look, "/Resources");
    if (!resources.isDictionary()) resources = Object::newDictionary();
    resources.replaceKey("/Font", entry(entry(form, "/DR"), "/Font"));
    look.getDict().replaceKey("/Resources", resources);
  }
}

void warn_of_unprinted_field(const Object& widget, Reporter& reporter) {
  Field field(widget);
  if (value_of(field).empty() && !is_on(name_of(entry(widget, "/AS")))) return;
  reporter.warn(
      fmt::format("The field \"{:.40}\" is marked as not for printing, and is left out. To print it, change "
                  "that in a PDF editor.",
                  field.getFullyQualifiedName()));
}

}  // namespace centronics
