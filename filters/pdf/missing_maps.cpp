#include "filters/pdf/missing_maps.h"

#include <fmt/format.h>

#include <ctime>
#include <qpdf/QPDF.hh>
#include <set>

#include "filters/pdf/font_codes.h"
#include "filters/pdf/objects.h"
#include "system/child.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;

/// Processor time for all of a job's fonts, which is enough for thousands. Any that are left print as dots,
/// where running into the child's limit would fail the job.
constexpr std::clock_t most_seconds = most_seconds_a_page / 6;

/// Gathers the fonts that pages can draw with, visiting a shared object once.
class FontFinder {
 public:
  std::vector<Object> find(const std::vector<Object>& pages) {
    for (const Object& page : pages) {
      drawings_.push_back(page);
      for (const Object& annotation : items_of(entry(page, "/Annots"))) {
        Object appearance = entry(entry(annotation, "/AP"), "/N");
        if (appearance.isStream() && is_new(appearance)) drawings_.push_back(appearance);
        add_values(appearance, drawings_);
      }
    }
    std::vector<Object> fonts;
    while (!drawings_.empty()) {
      const Object resources = entry(drawings_.back(), "/Resources");
      drawings_.pop_back();
      if (!is_new(resources)) continue;
      add_values(entry(resources, "/Font"), fonts);
      add_values(entry(resources, "/XObject"), drawings_);
    }
    return fonts;
  }

 private:
  bool is_new(const Object& object) {
    return !object.isIndirect() || seen_.insert(object.getObjGen()).second;
  }

  void add_values(Object dictionary, std::vector<Object>& list) {
    if (!dictionary.isDictionary() || !is_new(dictionary)) return;
    for (const auto& [name, value] : dictionary.getDictAsMap()) {
      if (is_new(value)) list.push_back(value);
    }
  }

  /// Pages and forms whose resources are still to be looked at.
  std::vector<Object> drawings_;
  std::set<QPDFObjGen> seen_;
};

/// ISO 32000, 9.10.3. It has no ranges, which Ghostscript misreads.
std::string unicode_map(const FontCodes& codes) {
  constexpr std::size_t most_in_a_block = 100;
  const int digits = 2 * codes.bytes;
  std::string map = fmt::format(
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /FromFont def /CMapType 2 def\n"
      "1 begincodespacerange <{}> <{}> endcodespacerange\n",
      std::string(digits, '0'), std::string(digits, 'F'));
  auto next = codes.characters.begin();
  for (std::size_t left = codes.characters.size(); left > 0;) {
    const std::size_t count = std::min(left, most_in_a_block);
    map += fmt::format("{} beginbfchar\n", count);
    for (std::size_t at = 0; at < count; ++at, ++next)
      map += fmt::format("<{:0{}X}> <{:04X}>\n", next->first, digits, static_cast<unsigned>(next->second));
    map += "endbfchar\n";
    left -= count;
  }
  return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
}

/// Bold type is chosen by a font's name, and cups-filters' texttopdf names its fonts at random.
void call_bold(Object font) {
  const std::string name = name_of(entry(font, "/BaseFont"));
  if (!name.empty() && name.find("Bold") == std::string::npos)
    font.replaceKey("/BaseFont", Object::newName(name + "-Bold"));
}

struct Remedy {
  /// Null if the font needs none.
  Object map = Object::newNull();
  bool bold = false;
};

Remedy remedy_for(QPDF& document, const Object& font) {
  const FontCodes codes = misread_codes(font);
  if (codes.characters.empty()) return {};
  return {Object::newStream(&document, unicode_map(codes)), codes.bold};
}

}  // namespace

void add_missing_unicode_maps(QPDF& document, const std::vector<Object>& pages) {
  const std::clock_t start = std::clock();
  // Many programs write a font's dictionary afresh for each page.
  std::map<std::string, Remedy> remedies;
  for (Object font : FontFinder().find(pages)) {
    if ((std::clock() - start) / CLOCKS_PER_SEC >= most_seconds) return;
    try {
      if (!font.isDictionary() || entry(font, "/ToUnicode").isStream()) continue;
      const auto [known, is_new] = remedies.try_emplace(font.unparseResolved());
      Remedy& remedy = known->second;
      if (is_new) remedy = remedy_for(document, font);
      if (remedy.map.isStream()) font.replaceKey("/ToUnicode", remedy.map);
      if (remedy.bold) call_bold(font);
    } catch (const std::exception&) {
      // Its text is still drawn.
      continue;
    }
  }
}

}  // namespace centronics
