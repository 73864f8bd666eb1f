#include "filters/options/ipp_names.h"

#include <cups/cups.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "filters/options/values.h"

namespace centronics {

std::string attribute_name(std::string_view keyword) {
  const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
  std::string name = "centronics";
  for (std::size_t at = 0; at < keyword.size(); ++at) {
    if (at == 0 || (is_upper(keyword[at]) && !is_upper(keyword[at - 1]))) name += '-';
    name += keyword[at];
  }
  return lower_case(name);
}

bool is_ipp_option(const OptionSpec& option) {
  // IPP has its own names for the first five, and a client must not be able to name a file of the server's.
  constexpr std::array left_out{"PageSize",   "LoadedForm",    "cupsPrintQuality",
                                "Resolution", "print-scaling", "DownloadFont"};
  return option.is_in_ppd() && std::ranges::find(left_out, option.keyword) == left_out.end();
}

bool is_in_more_attribute(const OptionSpec& option) {
  return option.group == findings_group || option.is_named("SelectPrinter") ||
         option.is_named("EscapeCodes") || option.is_named("Barcodes");
}

std::string pwg_name(const Form& form) {
  const pwg_media_t* known = pwgMediaForSize(static_cast<int>(form.width * pwg_units_an_inch),
                                             static_cast<int>(form.length * pwg_units_an_inch));
  if (known != nullptr && !std::string_view(known->pwg).starts_with("custom_")) return known->pwg;
  // PAPPL's web page lists no size whose name begins with "custom".
  return fmt::format("oe_{0:.5g}x{1:.5g}_{0:.5g}x{1:.5g}in", form.width, form.length);
}

}  // namespace centronics
