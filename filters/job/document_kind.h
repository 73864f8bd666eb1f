#pragma once

#include <cstdint>
#include <string_view>

#include "filters/options/table.h"
#include "system/file.h"

namespace centronics {

enum class DocumentKind : std::uint8_t { raster, pdf, postscript, image, other };

struct Identity {
  DocumentKind kind = DocumentKind::other;
  /// Where a PDF or PostScript file's header is, after blank lines or whatever a mailer or spooler put first.
  std::size_t start = 0;
};

/// By the file's bytes, never by its name. The file must be able to rewind.
Identity identify(File& input);

/// What is not recognised counts as text.
Inputs input_of(DocumentKind kind);

/// Whether a file that begins like this is CUPS, PWG or Apple raster.
bool is_raster(std::string_view head);

/// Makes the input able to rewind, with what it holds in its place if it is a gzip file. CUPS does not unpack
/// what is piped to lp. Throws JobError.
void unpack(File& input);

}  // namespace centronics
