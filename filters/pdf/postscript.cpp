#include "filters/pdf/postscript.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "dither/greymap.h"
#include "filters/pdf/ghostscript.h"
#include "system/report.h"

namespace centronics {
namespace {

constexpr double points = 72;

std::vector<std::string> on_page(const Form& size, const std::vector<std::string>& more) {
  std::vector<std::string> arguments{fmt::format("-dDEVICEWIDTHPOINTS={:.0f}", size.width * points),
                                     fmt::format("-dDEVICEHEIGHTPOINTS={:.0f}", size.length * points)};
  arguments.insert(arguments.end(), more.begin(), more.end());
  return arguments;
}

/// Finds the marks by drawing the file so small that even a label holds a Legal page.
Form page_that_holds(File& postscript, const Form& size) {
  constexpr std::size_t set_up_within = 1 << 18;
  constexpr double inches_seen = 18;
  // In inches: the drawing is so coarse that a mark which fills it may end this far short of its edge.
  constexpr double edge_doubt = 0.5;
  if (postscript.head(set_up_within).find("/PageSize") != std::string::npos) return size;
  const double scale = std::min(size.width, size.length) / inches_seen;
  Child child = start_ghostscript(
      postscript, on_page(size, {"-sDEVICE=bbox", fmt::format("-r{:.0f}", points / scale), "-c",
                                 fmt::format("<</Install {{{0:f} {0:f} scale}}>> setpagedevice", scale)}));
  child.succeeded();
  Form needed = size;
  std::istringstream lines(child.messages());
  for (std::string line; std::getline(lines, line);) {
    std::string name;
    Box ink;
    std::istringstream(line) >> name >> ink.left >> ink.bottom >> ink.right >> ink.top;
    const Form reached{ink.right / points / scale, ink.top / points / scale};
    // Marks as far out as that fill whatever page they are given.
    if (name != "%%HiResBoundingBox:" || std::max(reached.width, reached.length) > inches_seen - edge_doubt)
      continue;
    // A mark that only bleeds over the edge must not move the rest.
    constexpr double bleed = 0.05;
    if (reached.width > size.width + bleed) needed.width = std::max(needed.width, reached.width + bleed);
    if (reached.length > size.length + bleed) needed.length = std::max(needed.length, reached.length + bleed);
  }
  return needed;
}

}  // namespace

File postscript_to_pdf(File& postscript, const JobOptions& options) {
  Child child = start_ghostscript(
      postscript, on_page(page_that_holds(postscript, options.page_size),
                          {"-sDEVICE=pdfwrite", "-dAutoRotatePages=/None", "-dAutoFilterGrayImages=false",
                           "-dAutoFilterColorImages=false", "-dGrayImageFilter=/FlateEncode",
                           "-dColorImageFilter=/FlateEncode"}));
  File pdf = child.collect();
  if (child.succeeded()) return pdf;
  const std::string& messages = child.messages();
  const std::size_t error = messages.find("Error: ");
  throw JobError(fmt::format("The PostScript is damaged ({:.80}). Make the file again.",
                             error == std::string::npos
                                 ? "Ghostscript stopped"
                                 : messages.substr(error, messages.find('\n', error) - error)));
}

}  // namespace centronics
