#include "tests/support/pdf.h"

#include <fmt/format.h>

namespace support {
namespace {

constexpr const char* resources =
    "<< /Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"
    " /F2 << /Type /Font /Subtype /Type1 /BaseFont /Courier >>"
    " /F3 << /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >> >> >>";

/// Object 1 is the catalogue and 2 the page tree; each page and its content follow.
std::vector<std::string> objects_for(const std::vector<PdfPage>& pages) {
  std::vector<std::string> objects = {"<< /Type /Catalog /Pages 2 0 R >>", ""};
  std::string kids;
  for (const PdfPage& page : pages) {
    const std::size_t number = objects.size() + 1;
    kids += fmt::format("{} 0 R ", number);
    objects.push_back(
        fmt::format("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {} {}] /Resources {} /Contents {} 0 R >>",
                    page.width, page.height, resources, number + 1));
    objects.push_back(
        fmt::format("<< /Length {} >>\nstream\n{}\nendstream", page.content.size(), page.content));
  }
  objects[1] = fmt::format("<< /Type /Pages /Kids [{}] /Count {} >>", kids, pages.size());
  return objects;
}

}  // namespace

std::string make_pdf(const std::vector<PdfPage>& pages) {
  const std::vector<std::string> objects = objects_for(pages);
  std::string file = "%PDF-1.4\n";
  std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
  for (std::size_t index = 0; index < objects.size(); ++index) {
    table += fmt::format("{:010} 00000 n \n", file.size());
    file += fmt::format("{} 0 obj\n{}\nendobj\n", index + 1, objects[index]);
  }
  return fmt::format("{}{}trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", file, table,
                     objects.size() + 1, file.size());
}

}  // namespace support
