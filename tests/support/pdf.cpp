#include "tests/support/pdf.h"

#include <fmt/format.h>

#include "tests/support/pdf_parts.h"

namespace support {
namespace {

constexpr const char* usual_fonts =
    "/F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"
    " /F2 << /Type /Font /Subtype /Type1 /BaseFont /Courier >>"
    " /F3 << /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>"
    " /Bold << /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>"
    " /Symbol << /Type /Font /Subtype /Type1 /BaseFont /Symbol >>"
    " /Latin << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
    " /Liar << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 3 0 R >>";

constexpr const char* swapped_digits =
    "2 beginbfrange <20> <30> <0020> <39> <7E> <0039> endbfrange\n"
    "8 beginbfchar <31> <0037> <32> <0032> <33> <0038> <34> <0034> <35> <0036> <36> <0035> <37> <0031>\n"
    "<38> <0033> endbfchar\n";

std::string resources(const std::string& more_fonts = "") {
  return fmt::format("<< /Font << {} {} >> /ExtGState << /Veil << /ca 0.95 >> >> >>", usual_fonts,
                     more_fonts);
}

std::string unicode_map(const std::string& entries) {
  return pdf_stream(
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Claims def /CMapType 2 def\n"
      "1 begincodespacerange <00> <FF> endcodespacerange\n" +
      entries + "endcmap CMapName currentdict /CMap defineresource pop end end");
}

/// Returns the font's entry in a page's resources.
std::string add_font(std::vector<std::string>& objects, const PdfFont& font) {
  std::string entries;
  for (const auto& [code, claim] : font.claims)
    entries +=
        fmt::format("1 beginbfchar <{:02X}> <{}> endbfchar\n", static_cast<unsigned char>(code), claim);
  objects.push_back(unicode_map(entries));
  return fmt::format(
      "/{} << /Type /Font /Subtype /Type1 /BaseFont /{} /ToUnicode {} 0 R"
      " /Encoding << /BaseEncoding /WinAnsiEncoding /Differences [1 /minus] >> >>\n",
      font.name, font.base, objects.size());
}

/// Returns a reference to the field.
std::string add_field(std::vector<std::string>& objects, const std::string& value) {
  objects.push_back(
      pdf_stream("/Tx BMC\n" + text(2, 5, 10, value) + "EMC",
                 fmt::format("/Type /XObject /Subtype /Form /BBox [0 0 200 18] /Resources {}", resources())));
  objects.push_back(
      fmt::format("<< /Type /Annot /Subtype /Widget /FT /Tx /F 4 /T (field{0}) /V ({1}) /DA (/F1 10 Tf 0 g)"
                  " /Rect [70 595 270 613] /AP << /N {0} 0 R >> >>",
                  objects.size(), value));
  return fmt::format("{} 0 R ", objects.size());
}

/// Object 1 is the catalogue, 2 the page tree and 3 the false ToUnicode; the pages follow.
std::vector<std::string> objects_for(const std::vector<PdfPage>& pages) {
  std::vector<std::string> objects = {"", "", unicode_map(swapped_digits)};
  std::string kids;
  std::string fields;
  for (const PdfPage& page : pages) {
    const std::string field = page.field.empty() ? "" : add_field(objects, page.field);
    fields += field;
    std::string fonts;
    for (const PdfFont& font : page.more_fonts) fonts += add_font(objects, font);
    const std::size_t number = objects.size() + 1;
    kids += fmt::format("{} 0 R ", number);
    objects.push_back(fmt::format(
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {} {}] /Resources {} /Contents {} 0 R /Annots [{}] >>",
        page.width, page.height, resources(fonts), number + 1, field));
    objects.push_back(pdf_stream(page.content));
  }
  const std::string form =
      fields.empty() ? "" : fmt::format("/AcroForm << /Fields [{}] /DR {} >>", fields, resources());
  objects[0] = fmt::format("<< /Type /Catalog /Pages 2 0 R {} >>", form);
  objects[1] = fmt::format("<< /Type /Pages /Kids [{}] /Count {} >>", kids, pages.size());
  return objects;
}

}  // namespace

std::string box(double x, double y, double width, double height) {
  return fmt::format("{:.3f} {:.3f} {:.3f} {:.3f} re f\n", x, y, width, height);
}

std::string text(double x, double y, double size, const std::string& words, const std::string& font) {
  return fmt::format("BT /{} {} Tf {:.3f} {:.3f} Td ({}) Tj ET\n", font, size, x, y, words);
}

std::string code_128(double x, double y, double module) {
  // Start B, the two letters, their check character and the stop, as the widths of bars and spaces.
  constexpr std::string_view widths =
      "211214"
      "111323"
      "131123"
      "411131"
      "2331112";
  std::string operators;
  for (std::size_t at = 0; at < widths.size(); x += (widths[at++] - '0') * module) {
    if (at % 2 == 0) operators += box(x, y, (widths[at] - '0') * module, 36);
  }
  return operators;
}

std::string make_pdf(const std::vector<PdfPage>& pages) { return pdf_of_objects(objects_for(pages)); }

}  // namespace support
