#include "filters/job/document_kind.h"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "filters/options/values.h"
#include "system/report.h"

namespace centronics {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;
constexpr std::string_view blanks = " \t\r\n\f";
/// In bytes: room for a mail's or a web server's headers before a document's own.
constexpr std::size_t longest_preamble = 1 << 16;

bool has_control_codes(std::string_view bytes) {
  return std::ranges::any_of(
      bytes, [](char c) { return static_cast<unsigned char>(c) < ' ' && blanks.find(c) == none; });
}

/// A list that begins "P1 PICKING" or "P2 14 March" has the same first bytes.
bool is_netpbm(std::string_view head) {
  if (head.size() < 3 || head[0] != 'P' || head[1] < '1' || head[1] > '6' || blanks.find(head[2]) == none)
    return false;
  const bool plain = head[1] <= '3';
  const int in_header = head[1] == '1' || head[1] == '4' ? 2 : 3;
  int numbers = 0;
  for (std::size_t at = 2;
       (at = head.find_first_not_of(blanks, at)) != none && (plain || numbers < in_header);) {
    const std::size_t end =
        head[at] == '#' ? head.find_first_of("\r\n", at) : head.find_first_not_of("0123456789", at);
    if (end == at) return false;
    numbers += head[at] == '#' ? 0 : 1;
    at = end;
  }
  return numbers >= in_header;
}

bool is_image(std::string_view head) {
  constexpr std::array magics{"\x89PNG"sv, "\xFF\xD8\xFF"sv, "II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv};
  const bool gif = (head.starts_with("GIF87a") || head.starts_with("GIF89a")) && has_control_codes(head);
  const bool bmp = head.size() > 18 && head.starts_with("BM") && head.substr(15, 3) == "\0\0\0"sv;
  return gif || bmp || is_netpbm(head) ||
         std::ranges::any_of(magics, [&](std::string_view magic) { return head.starts_with(magic); });
}

std::optional<std::size_t> find_postscript(std::string_view head) {
  constexpr std::string_view binary_eps = "\xC5\xD0\xD3\xC6";
  constexpr std::string_view job_language = "\x1b%-12345X";
  // Ghostscript reads an EPS file's binary header, and a job-language header, by itself.
  if (head.starts_with(binary_eps) || (head.starts_with(job_language) && head.find("\n%!") != none)) return 0;
  // Editors add a byte-order mark, and Windows' drivers Ctrl-D.
  const std::size_t start = head.find_first_not_of(" \t\r\n\f\x04", head.starts_with("\xEF\xBB\xBF") ? 3 : 0);
  if (start == none || !head.substr(start).starts_with("%!")) return std::nullopt;
  // TeX's editors begin a source file with "%!TEX root = ...".
  const std::string_view word = head.substr(std::min(head.size(), head.find_first_not_of(' ', start + 2)), 3);
  if (same_word(word, "TEX") || same_word(word, "BIB")) return std::nullopt;
  return start;
}

std::optional<std::size_t> find_pdf(std::string_view head) {
  constexpr std::size_t most_bytes_to_first_object = 1024;
  if (head.starts_with("%PDF-")) return 0;
  // Text may speak of that header; a PDF goes on to its objects.
  for (std::size_t at = head.find("%PDF-"); at != none; at = head.find("%PDF-", at + 1)) {
    if (head.substr(at, most_bytes_to_first_object).find(" 0 obj") != none) return at;
  }
  return std::nullopt;
}

}  // namespace

bool is_raster(std::string_view head) {
  constexpr std::array magics{"RaSt", "tSaR", "RaS2", "2SaR", "RaS3", "3SaR", "UNIRAST"};
  // Every header has padding, which tells it from text that begins with the same letters.
  return std::ranges::any_of(magics, [&](const char* magic) { return head.starts_with(magic); }) &&
         (head.size() == 4 || head.find('\0') != none);
}

Identity identify(File& input) {
  const std::string head = input.head(longest_preamble);
  if (is_raster(head)) return {DocumentKind::raster};
  if (is_image(head)) return {DocumentKind::image};
  if (const auto start = find_postscript(head)) return {DocumentKind::postscript, *start};
  if (const auto start = find_pdf(head)) return {DocumentKind::pdf, *start};
  return {};
}

Inputs input_of(DocumentKind kind) {
  switch (kind) {
    case DocumentKind::raster: return raster_input;
    case DocumentKind::image: return picture_input;
    case DocumentKind::other: return text_input;
    default: return document_input;
  }
}

void unpack(File& input) {
  // A small file must not be able to fill the disk.
  constexpr int most_megabytes_unpacked = 1024;
  input.make_rewindable();
  constexpr std::string_view gzip = "\x1F\x8B\x08";
  if (input.head(gzip.size()) != gzip) return;
  // Not gzread, whose versions differ in whether they tell of a file that is cut short.
  constexpr int gzip_window = 16 + MAX_WBITS;
  z_stream stream{};
  if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> ending(&stream, inflateEnd);
  File unpacked = File::temporary();
  std::vector<char> packed(1 << 16);
  std::vector<char> buffer(1 << 16);
  int state = Z_OK;
  for (std::int64_t total = 0; state == Z_OK || state == Z_STREAM_END;) {
    if (stream.avail_in == 0) {
      stream.avail_in = static_cast<uInt>(input.read(packed));
      stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    }
    if (state == Z_STREAM_END) {
      // Another file may have been joined on. Anything else is padding.
      if (stream.avail_in == 0 || *stream.next_in != gzip.front()) break;
      inflateReset(&stream);
    }
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream.avail_out = static_cast<uInt>(buffer.size());
    state = inflate(&stream, Z_NO_FLUSH);
    const std::size_t count = buffer.size() - stream.avail_out;
    total += static_cast<std::int64_t>(count);
    if (total >> 20 >= most_megabytes_unpacked) {
      throw JobError(
          fmt::format("The gzip file holds more than {} MB. Print it in parts.", most_megabytes_unpacked));
    }
    unpacked.write({buffer.data(), count});
  }
  if (state != Z_STREAM_END) throw JobError("The gzip file is damaged or cut short. Copy it again.");
  unpacked.rewind();
  input = std::move(unpacked);
}

}  // namespace centronics
