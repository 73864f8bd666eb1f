#pragma once

#include <cstddef>

/// The places in the command line of a CUPS filter or backend: program job-id user title copies options
/// [file].
namespace centronics::cups_argument {

constexpr std::size_t job = 1;
constexpr std::size_t user = 2;
constexpr std::size_t title = 3;
constexpr std::size_t copies = 4;
constexpr std::size_t options = 5;
constexpr std::size_t file = 6;

/// Whether a command line of so many words names a file. Otherwise the job comes on standard input.
constexpr bool has_file(std::size_t count) { return count == file + 1; }
constexpr bool is_job(std::size_t count) { return count == file || has_file(count); }

}  // namespace centronics::cups_argument
