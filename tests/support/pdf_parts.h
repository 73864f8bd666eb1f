#pragma once

#include <string>
#include <vector>

namespace support {

/// A PDF of one page, written out in its own syntax, for what make_pdf() has no words for.
struct PdfParts {
  /// /F1 is Helvetica.
  std::string content;
  std::string page_keys;
  /// Besides /F1.
  std::string fonts;
  std::string resources;
  std::string catalogue_keys;
  /// Numbered from 6. Object 5 is the font.
  std::vector<std::string> objects;
  std::string media_box = "[0 0 612 792]";
};

std::string pdf_from(const PdfParts& parts);

std::string pdf_stream(const std::string& content, const std::string& keys = "");

/// The objects are numbered from 1, which is the catalogue.
std::string pdf_of_objects(const std::vector<std::string>& objects);

}  // namespace support
