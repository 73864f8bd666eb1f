#pragma once

#include <qpdf/QPDFObjectHandle.hh>
#include <string>
#include <vector>

/// Reads a PDF's objects without trusting their types.
namespace centronics {

/// Null unless the object is a dictionary, or a stream, with that key.
inline QPDFObjectHandle entry(QPDFObjectHandle object, const std::string& key) {
  if (object.isStream()) object = object.getDict();
  return object.isDictionary() ? object.getKey(key) : QPDFObjectHandle::newNull();
}

/// Where a list is due, many files have its only item.
inline std::vector<QPDFObjectHandle> items_of(QPDFObjectHandle list) {
  if (list.isArray()) return list.getArrayAsVector();
  return list.isNull() ? std::vector<QPDFObjectHandle>{} : std::vector{list};
}

/// With its slash; empty for anything but a name.
inline std::string name_of(QPDFObjectHandle object) { return object.isName() ? object.getName() : ""; }

/// UTF-8; empty for anything but a string.
inline std::string text_of(QPDFObjectHandle object) { return object.isString() ? object.getUTF8Value() : ""; }

inline double number_of(QPDFObjectHandle object, double otherwise = 0) {
  return object.isNumber() ? object.getNumericValue() : otherwise;
}

inline long long integer_of(QPDFObjectHandle object) { return object.isInteger() ? object.getIntValue() : 0; }

inline bool is_true(QPDFObjectHandle object) { return object.isBool() && object.getBoolValue(); }

/// From 0 to 3, for an angle in degrees.
inline int quarter_turns_of(const QPDFObjectHandle& angle) {
  return static_cast<int>(integer_of(angle) / 90 & 3);
}

}  // namespace centronics
