#include "tests/support/pdf_parts.h"

#include <fmt/format.h>

namespace support {

std::string pdf_stream(const std::string& content, const std::string& keys) {
  return fmt::format("<< {} /Length {} >>\nstream\n{}\nendstream", keys, content.size(), content);
}

std::string pdf_of_objects(const std::vector<std::string>& objects) {
  std::string file = "%PDF-1.4\n";
  std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
  for (std::size_t index = 0; index < objects.size(); ++index) {
    table += fmt::format("{:010} 00000 n \n", file.size());
    file += fmt::format("{} 0 obj\n{}\nendobj\n", index + 1, objects[index]);
  }
  return fmt::format("{}{}trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", file, table,
                     objects.size() + 1, file.size());
}

std::string pdf_from(const PdfParts& parts) {
  std::vector<std::string> objects{
      fmt::format("<< /Type /Catalog /Pages 2 0 R {} >>", parts.catalogue_keys),
      "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
      fmt::format("<< /Type /Page /Parent 2 0 R /MediaBox {} /Contents 4 0 R "
                  "/Resources << /Font << /F1 5 0 R {} >> {} >> {} >>",
                  parts.media_box, parts.fonts, parts.resources, parts.page_keys),
      pdf_stream(parts.content), "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"};
  objects.insert(objects.end(), parts.objects.begin(), parts.objects.end());
  return pdf_of_objects(objects);
}

}  // namespace support
