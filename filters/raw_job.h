#pragma once

#include <span>

/// CUPS gives one type both to a job sent with `-o raw` and to any file that begins as Epson's or HP's do.
namespace centronics {

/// Whether the job has that type because its sender asked for it. So it is too if the scheduler does not say.
bool is_raw_by_request(std::span<char*> arguments);

/// Copies it byte for byte, whatever its options, and returns the exit code.
int pass_raw_job(std::span<char*> arguments);

}  // namespace centronics
