#include "filters/pdf/layers.h"

#include <fmt/format.h>

#include <algorithm>

#include "filters/pdf/objects.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;

/// An expression may refer to itself.
constexpr int deepest_expression = 16;

}  // namespace

PdfLayers::PdfLayers(QPDF& document, Reporter& reporter) : document_(document) {
  const Object properties = entry(document.getRoot(), "/OCProperties");
  const Object defaults = entry(properties, "/D");
  const std::vector<Object> groups = items_of(entry(properties, "/OCGs"));
  if (name_of(entry(defaults, "/BaseState")) == "/OFF") {
    for (const Object& group : groups) off_.insert(group.getObjGen());
  }
  for (const Object& group : items_of(entry(defaults, "/ON"))) off_.erase(group.getObjGen());
  for (const Object& group : items_of(entry(defaults, "/OFF"))) off_.insert(group.getObjGen());

  std::set<QPDFObjGen> switched_by_printing;
  for (const Object& usage : items_of(entry(defaults, "/AS"))) {
    if (name_of(entry(usage, "/Event")) != "/Print") continue;
    for (const Object& group : items_of(entry(usage, "/OCGs")))
      switched_by_printing.insert(group.getObjGen());
  }
  for (const Object& group : groups) {
    const std::string state = name_of(entry(entry(entry(group, "/Usage"), "/Print"), "/PrintState"));
    // Viewers differ over a print state that nothing applies. In doubt, hidden text stays hidden.
    if (state == "/ON" && switched_by_printing.contains(group.getObjGen())) off_.erase(group.getObjGen());
    if (state == "/OFF" && off_.insert(group.getObjGen()).second) {
      reporter.warn(fmt::format(
          "The layer \"{:.40}\" is marked as not for printing, and is left out. To print it, change "
          "that in a PDF editor.",
          text_of(entry(group, "/Name"))));
    }
  }
  // A direct object has no number, and so no state.
  off_.erase(QPDFObjGen());
}

bool PdfLayers::prints(Object content, int depth) const {
  if (depth > deepest_expression) return true;
  std::vector<Object> members;
  std::string policy;
  if (content.isArray() && content.getArrayNItems() > 0) {
    members = items_of(content);
    const std::string operation = name_of(members.front());
    members.erase(members.begin());
    policy = operation == "/And" ? "/AllOn" : operation == "/Not" ? "/AllOff" : "/AnyOn";
  } else if (name_of(entry(content, "/Type")) != "/OCMD") {
    return !off_.contains(content.getObjGen());
  } else if (entry(content, "/VE").isArray()) {
    return prints(entry(content, "/VE"), depth + 1);
  } else {
    members = items_of(entry(content, "/OCGs"));
    policy = name_of(entry(content, "/P"));
  }
  std::erase_if(members, [](Object& member) { return member.isNull(); });
  if (members.empty()) return true;
  const auto on =
      std::ranges::count_if(members, [&](const Object& member) { return prints(member, depth + 1); });
  if (policy == "/AllOn") return on == std::ssize(members);
  if (policy == "/AnyOff") return on < std::ssize(members);
  return policy == "/AllOff" ? on == 0 : on > 0;
}

void PdfLayers::settle() {
  if (entry(document_.getRoot(), "/OCProperties").isNull()) return;
  Object off_group = document_.makeIndirectObject(Object::parse("<< /Type /OCG /Name (Off) >>"));
  off_.insert(off_group.getObjGen());
  for (const Object& object : document_.getAllObjects()) settle(object, off_group);
  const Object only = Object::newArray({off_group});
  document_.getRoot().replaceKey(
      "/OCProperties",
      Object::newDictionary({{"/OCGs", only}, {"/D", Object::newDictionary({{"/OFF", only}})}}));
}

void PdfLayers::settle(Object object, Object& off_group) const {
  if (object.isStream()) {
    Object keys = object.getDict();
    if (!prints(keys.getKey("/OC"))) {
      // An empty form stands for a hidden picture too.
      object.replaceDict(Object::parse("<< /Subtype /Form /BBox [0 0 1 1] >>"));
      object.replaceStreamData("", Object::newNull(), Object::newNull());
      return;
    }
    keys.removeKey("/OC");
    object = keys;
  }
  if (!object.isDictionary()) return;
  if (Object named = object.getKey("/Properties"); named.isDictionary()) {
    for (const auto& [name, content] : named.getDictAsMap()) {
      const std::string type = name_of(entry(content, "/Type"));
      if (!prints(content)) {
        named.replaceKey(name, off_group);
      } else if (type == "/OCG" || type == "/OCMD") {
        named.replaceKey(name, Object::parse("<< /Type /OCG /Name (On) >>"));
      }
    }
  }
  for (const auto& [name, value] : object.getDictAsMap()) {
    if (!value.isIndirect()) settle(value, off_group);
  }
}

}  // namespace centronics
