#include "filters/pdf/text_box.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <qpdf/QPDFMatrix.hh>
#include <qpdf/QUtil.hh>
#include <sstream>

#include "filters/options/values.h"
#include "filters/pdf/objects.h"
#include "layout/text/wrap.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;

// The text is set in Courier, whose characters are all equally wide, as the printer's are. In ems:
constexpr double character_width = 0.6;
constexpr double capital_height = 0.57;
constexpr double leading = 1.15;
// In points:
constexpr double usual_size = 12;
constexpr double padding = 2;

/// With `stroking`, the operator is in capitals. Empty if the components make no colour.
std::string colour_operator(const std::vector<double>& components, bool stroking) {
  std::string text;
  for (const double component : components) text += fmt::format("{:.3f} ", component);
  switch (components.size()) {
    case 1: return text + (stroking ? "G " : "g ");
    case 3: return text + (stroking ? "RG " : "rg ");
    case 4: return text + (stroking ? "K " : "k ");
    default: return {};
  }
}

std::string paint(const Object& colour, bool stroking, double width, double height) {
  std::vector<double> components;
  for (const Object& component : items_of(colour)) components.push_back(number_of(component));
  const std::string choice = colour_operator(components, stroking);
  if (choice.empty()) return {};
  return stroking ? fmt::format("q {}0.5 0.5 {:.2f} {:.2f} re S Q\n", choice, width - 1, height - 1)
                  : fmt::format("q {}0 0 {:.2f} {:.2f} re f Q\n", choice, width, height);
}

struct Style {
  double size = usual_size;
  std::string colour = "0 g ";
};

Style read_style(const std::string& operators) {
  Style style;
  std::vector<double> numbers;
  std::istringstream words(operators);
  for (std::string word; words >> word;) {
    if (const auto number = read_number(word)) {
      numbers.push_back(*number);
      continue;
    }
    if (word == "Tf" && !numbers.empty() && numbers.back() > 0) style.size = numbers.back();
    if (word == "g" || word == "rg" || word == "k") style.colour = colour_operator(numbers, false);
    numbers.clear();
  }
  return style;
}

/// With LF for every line end, or a space where there is only one line.
std::string plain_text(const PdfTextBox& box) {
  std::string text;
  char before = 0;
  for (const char c : box.text) {
    const bool ends_line = c == '\r' || c == '\n';
    if (c != '\n' || before != '\r')
      text += ends_line && box.multiline ? '\n' : static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    before = c;
  }
  return text;
}

std::vector<std::string> wrap_paragraphs(const std::string& text, std::size_t width) {
  std::vector<std::string> lines;
  std::istringstream paragraphs(text);
  for (std::string paragraph; std::getline(paragraphs, paragraph);) {
    if (paragraph.empty()) lines.emplace_back();
    std::ranges::move(wrap<char>(paragraph, width), std::back_inserter(lines));
  }
  return lines;
}

std::string show(std::string_view text, double x, double y) {
  return fmt::format("1 0 0 1 {:.2f} {:.2f} Tm <{}> Tj\n", x, y, QUtil::hex_encode(std::string(text)));
}

std::string set_text(const PdfTextBox& box, double width, double height) {
  constexpr double smallest_size = 0.1;
  constexpr double shrinking_step = 0.95;
  const std::string text = QUtil::utf8_to_win_ansi(plain_text(box), '?');
  const Style style = read_style(box.style);
  const double room = std::max(width - 2 * padding, width / 2);
  const bool combed = box.cells >= std::ssize(text) && !box.multiline;
  double size = std::min({style.size, height, combed ? width / box.cells / character_width : height});
  std::vector<std::string> lines{text};
  while (!combed && size > smallest_size) {
    const double per_line = std::floor(room / size / character_width);
    if (box.multiline) lines = wrap_paragraphs(text, static_cast<std::size_t>(std::max(1.0, per_line)));
    const auto count = static_cast<double>(box.multiline ? lines.size() : text.size());
    if (box.multiline ? count * leading * size <= height : count <= per_line) break;
    size *= shrinking_step;
  }
  std::string content = fmt::format("BT {}/Courier {:.2f} Tf\n", style.colour, size);
  double y = box.multiline ? height - size : (height - capital_height * size) / 2;
  if (combed) {
    for (int at = 0; at < std::ssize(text); ++at)
      content += show(text.substr(at, 1), (at + 0.5) * width / box.cells - character_width * size / 2, y);
    return content + "ET\n";
  }
  for (const std::string_view line : lines) {
    const double spare = room - static_cast<double>(line.size()) * character_width * size;
    content += show(line, (width - room) / 2 + box.alignment * spare, y);
    y -= leading * size;
  }
  return content + "ET\n";
}

}  // namespace

bool PdfTextBox::can_be_shown() const {
  std::string converted;
  return QUtil::utf8_to_win_ansi(plain_text(*this), converted, '?');
}

void set_appearance(QPDF& document, Object annotation, const PdfTextBox& box) {
  const Object::Rectangle place = entry(annotation, "/Rect").getArrayAsRectangle();
  double width = std::abs(place.urx - place.llx);
  double height = std::abs(place.ury - place.lly);
  if (box.quarter_turns % 2 == 1) std::swap(width, height);
  std::string content = paint(box.background, false, width, height) + paint(box.border, true, width, height);
  if (!box.text.empty() && width > 0 && height > 0) content += set_text(box, width, height);

  Object form = Object::newStream(&document, content);
  Object keys = form.getDict();
  QPDFMatrix turn;
  for (int count = 0; count < box.quarter_turns; ++count) turn.rotatex90(90);
  keys.replaceKey("/Subtype", Object::newName("/Form"));
  keys.replaceKey("/BBox", Object::newArray(Object::Rectangle(0, 0, width, height)));
  keys.replaceKey("/Matrix", Object::newArray(turn));
  keys.replaceKey("/Resources", Object::parse("<< /Font << /Courier << /Type /Font /Subtype /Type1 /BaseFont "
                                              "/Courier /Encoding /WinAnsiEncoding >> >> >>"));
  annotation.replaceKey("/AP", Object::newDictionary({{"/N", form}}));
}

}  // namespace centronics
