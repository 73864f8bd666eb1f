#pragma once

#include <string>
#include <string_view>

#include "filters/options/forms.h"
#include "filters/options/table.h"

/// How the Printer Application and its clients spell options and forms.
namespace centronics {

/// PAPPL takes only 32 attributes, so the rarer options share this one, as NAME=VALUE with spaces between.
constexpr const char* more_attribute = "centronics-more";
/// No file is ever recognised as this, and the job's file is not read.
constexpr const char* test_page_type = "application/vnd.centronics-test-page";
constexpr double pwg_units_an_inch = 2540;

/// Such as centronics-pdf-text for PdfText.
std::string attribute_name(std::string_view keyword);

/// Whether a client may set it by an attribute of our own.
bool is_ipp_option(const OptionSpec& option);
bool is_in_more_attribute(const OptionSpec& option);

std::string pwg_name(const Form& form);

}  // namespace centronics
