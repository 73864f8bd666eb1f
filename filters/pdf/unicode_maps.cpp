#include "filters/pdf/unicode_maps.h"

#include <fmt/format.h>

#include <map>
#include <qpdf/QPDF.hh>
#include <qpdf/QUtil.hh>
#include <set>

namespace centronics {
namespace {

using namespace std::string_literals;

/// Copies a ToUnicode map (ISO 32000, 9.10.3), giving single codes for the ranges that would be misread.
class MapMender final : public QPDFObjectHandle::ParserCallbacks {
 public:
  using ParserCallbacks::handleObject;

  void handleObject(QPDFObjectHandle object) override {
    if (!object.isOperator()) {
      operands_.push_back(object);
      return;
    }
    const std::string name = object.getOperatorValue();
    if (name == "endcodespacerange") {
      for (std::size_t at = 0; at + 1 < operands_.size(); at += 2)
        add("codespacerange", hex(text(at)) + hex(text(at + 1)));
    } else if (name == "endbfchar") {
      for (std::size_t at = 0; at + 1 < operands_.size(); at += 2) add_code(text(at), text(at + 1));
    } else if (name == "endbfrange") {
      for (std::size_t at = 0; at + 2 < operands_.size(); at += 3) add_range(at);
    }
    operands_.clear();
  }
  void handleEOF() override {}

  [[nodiscard]] bool changed() const { return changed_; }
  [[nodiscard]] std::string result() const {
    return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Mended def /CMapType 2 "
           "def\n" +
           body_ + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }

 private:
  static std::string hex(const std::string& bytes) { return "<" + QUtil::hex_encode(bytes) + ">"; }

  static void count_up(std::string& bytes) {
    for (auto byte = bytes.rbegin(); byte != bytes.rend() && ++*byte == 0;) ++byte;
  }

  std::string text(std::size_t at) { return operands_[at].isString() ? operands_[at].getStringValue() : ""; }

  void add(const char* kind, const std::string& entry) {
    body_ += fmt::format("1 begin{0} {1} end{0}\n", kind, entry);
  }

  void add_code(const std::string& code, const std::string& meaning) {
    static const std::map<std::string, std::string> ligatures{{"\0f\0f"s, "\xFB\0"s},
                                                              {"\0f\0i"s, "\xFB\1"},
                                                              {"\0f\0l"s, "\xFB\2"},
                                                              {"\0f\0f\0i"s, "\xFB\3"},
                                                              {"\0f\0f\0l"s, "\xFB\4"}};
    const auto ligature = ligatures.find(meaning);
    changed_ = changed_ || ligature != ligatures.end();
    if (!code.empty() && !meaning.empty())
      add("bfchar", hex(code) + hex(ligature == ligatures.end() ? meaning : ligature->second));
  }

  void add_range(std::size_t at) {
    // A range may differ only in its last byte.
    constexpr int longest = 256;
    std::string code = text(at);
    std::string meaning = text(at + 2);
    if (meaning.size() == 2 && meaning[0] == 0) {
      add("bfrange", hex(code) + hex(text(at + 1)) + hex(meaning));
      return;
    }
    changed_ = true;
    QPDFObjectHandle list = operands_[at + 2];
    for (int index = 0; index < longest && code <= text(at + 1); ++index, count_up(code), count_up(meaning)) {
      if (list.isArray() && index >= list.getArrayNItems()) break;
      add_code(code, list.isArray() ? list.getArrayItem(index).getStringValue() : meaning);
      if (code == text(at + 1)) break;
    }
  }

  std::vector<QPDFObjectHandle> operands_;
  std::string body_;
  bool changed_ = false;
};

}  // namespace

bool mend_unicode_map(QPDFObjectHandle& map) {
  MapMender mender;
  map.parseAsContents(&mender);
  if (mender.changed())
    map.replaceStreamData(mender.result(), QPDFObjectHandle::newNull(), QPDFObjectHandle::newNull());
  return mender.changed();
}

void mend_unicode_maps(QPDF& document) {
  std::set<QPDFObjGen> seen;
  for (QPDFObjectHandle object : document.getAllObjects()) {
    if (!object.isDictionary()) continue;
    QPDFObjectHandle map = object.getKey("/ToUnicode");
    if (!map.isStream() || !seen.insert(map.getObjGen()).second) continue;
    try {
      mend_unicode_map(map);
    } catch (const std::exception&) {
      // The text is checked against the page, so a map that cannot be read is no reason to stop.
      continue;
    }
  }
}

}  // namespace centronics
