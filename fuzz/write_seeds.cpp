// Writes each target's first inputs into a folder of its name, inside the folder given.
#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "filters/options/table.h"
#include "tests/controller/images.h"
#include "tests/support/rasters.h"

namespace {

using namespace centronics;
using namespace std::string_literals;
using Seeds = std::vector<std::string>;

std::string small_form(const Model& model) { return fmt::format("{} PageSize=3.5x1 ", model.id); }

/// Every option comes up on every model that has it.
Seeds option_lines() {
  Seeds seeds;
  for (const Model& model : all_models()) {
    for (std::size_t turn = 0; turn < 5; ++turn) {
      std::string line = small_form(model);
      std::size_t count = 0;
      for (const OptionSpec& option : options_for(model)) {
        if (++count % 5 == turn && !option.choices.empty())
          line += option.keyword + "=" + option.choices.back().keyword + " ";
      }
      seeds.push_back(line);
    }
    seeds.push_back(
        fmt::format("{} media=Custom.100x80mm,Tractor page-ranges=1,2- copies=2 Collate columns=2 "
                    "page-left=9 lpi=8 job-name='a.c' prettyprint",
                    model.id));
  }
  return seeds;
}

Seeds texts() {
  Seeds seeds;
  for (const Model& model : all_models()) {
    seeds.push_back(small_form(model) +
                    "\nGrüße\tà £5… ┌─┐ e\xCC\x81\r\n\x1b[1;4mbold\x1b[m b\bb _\bu\fover\rstrike\n");
    seeds.push_back(small_form(model) +
                    "prettyprint job-name=a.c cpi=Auto\nint a; /* b */ \"c\" // \xE9\n\x1A");
  }
  seeds.push_back("351 Typeface=Proportional columns=2\n\xFF\xFEH\0i\0\x16\x04\n\0"s);
  seeds.emplace_back("353 TextEncoding=CP437 CommandSet=ANSI\n\xC9\xCD\xBB\x84\n");
  return seeds;
}

Seeds rasters() {
  Seeds seeds{"P1 2 2 1 0 0 1\n", "P2\n# grey\n2 1 15 3 12\n", "P3 1 1 255 9 80 200\n",
              "P4 9 1\n\xAA\x80", "P5 2 1 65535\nabcd",        "P6 1 1 255\nabc"};
  const auto add = [&](const char* options, cups_cspace_t space, unsigned depth, cups_mode_t mode) {
    seeds.push_back(options + "\n"s +
                    support::make_raster(support::raster_header(3, 0.25, 24, 24, space, depth),
                                         {support::rectangle(0.1, 0.05, 0.5, 0.15)}, mode));
  };
  add("351", CUPS_CSPACE_SW, 8, CUPS_RASTER_WRITE);
  add("351 HalfColumns Dither=Photo", CUPS_CSPACE_K, 1, CUPS_RASTER_WRITE_COMPRESSED);
  add("350 GraphicsMode=NonAPA", CUPS_CSPACE_SRGB, 8, CUPS_RASTER_WRITE_PWG);
  add("350 cupsPrintQuality=High", CUPS_CSPACE_SW, 16, CUPS_RASTER_WRITE_COMPRESSED);
  add("352 AutoLineFeed Dither=CUPS", CUPS_CSPACE_CMYK, 8, CUPS_RASTER_WRITE_COMPRESSED);
  add("353 Dither=Ordered", CUPS_CSPACE_SW, 8, CUPS_RASTER_WRITE_APPLE);
  add("sprinter40", CUPS_CSPACE_K, 2, CUPS_RASTER_WRITE_COMPRESSED);
  return seeds;
}

std::string span(const char* font, int left, int baseline, std::string_view text) {
  std::string xml =
      fmt::format(R"(<span bbox="{0} {1} 1100 {1}" font="{2}" size="10">)", left, baseline, font);
  for (const char c : text) {
    xml += fmt::format(R"(<char bbox="{0} {1} {2} {1}" c="{3}"/>)", left, baseline, left + 60, c);
    left += 60;
  }
  return xml + "</span>";
}

Seeds pdf_texts() {
  Seeds seeds{
      "/CIDInit 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <01> <00660069> endbfchar "
      "3 beginbfrange <02> <04> <2013> <05> <06> [<0041> <0042>] <07> <09> <0030> endbfrange"};
  const std::string page = "\n<page>" + span("Times-Bold", 60, 140, "Sum due") +
                           span("Courier", 800, 140, "9.50") + span("Times", 60, 400, "a fee") +
                           span("Times", 60, 550, "Tax") + span("Times", 930, 550, "12") + "</page>";
  for (const char* line :
       {"350", "351", "351 PdfText=Native", "352 AutoLineFeed", "353", "703", "sprinter40"})
    seeds.push_back(line + page);
  return seeds;
}

Seeds fonts() {
  std::string psf1 = "\x36\4\0\4"s + std::string(1024, '\0');
  psf1.replace(4 + 'H' * 4, 4, "\x88\xF8\x88\x88");
  return {psf1,
          "\x72\xB5\x4A\x86\0\0\0\0\x20\0\0\0\1\0\0\0\2\0\0\0\10\0\0\0\10\0\0\0\10\0\0\0"
          "\xCC\xCC\xCC\xFC\xCC\xCC\xCC\0\0\0\x78\xCC\xCC\x7C\x0C\xF8H\xFFg\xFEgg\xFF"s,
          "STARTFONT 2.1\nSTARTCHAR H\nENCODING 72\nBBX 5 5 0 0\nBITMAP\n88\n88\nF8\n88\n88\nENDCHAR\n"
          "STARTCHAR y\nENCODING 121\nBBX 9 3 1 -2\nBITMAP\n8080\n7700\n1800\nENDCHAR\nENDFONT\n",
          // The gzip header, and one stored block.
          "\x1F\x8B\10\0\0\0\0\0\0\3\1\2\0\xFD\xFF\x36\4"s};
}

std::string frames() {
  using namespace test;
  const Bytes bytes = framed(feed(20)) + framed(font({0x55, 0, 0x55, 0, 0x2A, 0, 1, 0})) +
                      framed(text({4, 4})) + framed(pins(0, {0xFF, 0xFF})) + framed(pins(1, {1, 2, 1})) +
                      framed(with(pins(2, {0x0F, 0xF0}), {{0x0A, 10}, {0x0C, 14}}));
  return {bytes.begin(), bytes.end()};
}

std::string job_in(Language language) {
  switch (language) {
    case Language::model_350: return frames();
    case Language::ansi:
      return "\x1b[66t\x1b[2;60r\x1b[9;17u\x1b[4w\x1b(KAb\tc\r\n\x1b[4mu\x1b[0m\x1b%0?_ "
             "!\r\n\x1b%3\x1b[20e\x1bK\f";
    case Language::model_703:
      return "\x1d\x41\x40\x40\x40\x42\x40\x1e"
             "Ab\r\x0e"
             "WIDE\r\n\v\x1f\x12\x7f\f";
    case Language::sprinter: return "Text\r\n\x07" + std::string(70, '\x11');
  }
  return {};
}

Seeds coded_jobs() {
  Seeds seeds;
  for (const Model& model : all_models()) {
    for (const std::string& job :
         {"\x1b@\x1b"
          "C\3\x1bR\2\x1b-1{|}\x1b-0\t\x0fsmall\x12 \x1bW1W\x1bW0 m\x1bS0"
          "2\x1bT\r\n\x1b"
          "Eb\bb\xB3\xC4\fnext\r\n"s,
          "\x1b"
          "3\x18\x1bK\3\0\xFF\x81\xFF\r\n\x1b*\x27\1\0abc\x1bJ\1text\x1b^\0\1\0\xFF\x80\f"s,
          "\x1b:\x1b"
          "A\x09\x1b"
          "2\x1bX\2\x14\x1b[T\4\0\0\0\3\x52\x9B\x1b\\\2\0\1\2\x1b"
          "5\1\rIBM\r"s,
          "\x1b@\x1b"
          "E\1Shop\x1b"
          "d\2\x1dk\4"
          "AB\0\x1dv0\0\1\0\1\0x\x1dVA\3"s})
      seeds.push_back(small_form(model) + "\n" + job);
  }
  return seeds;
}

Seeds printer_ready() {
  Seeds seeds;
  char number = 0;
  for (const Model& model : all_models()) {
    seeds.push_back(std::string{number, '\x16'} + job_in(model.language));
    seeds.push_back(std::string{number++, '\0'} +
                    job_in(model.has_703_mode ? Language::model_703 : model.language));
  }
  return seeds;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const std::map<std::string, Seeds> targets{
      {"commands",
       {"351 PageSize=3.5x1\n#CUPS-COMMAND\nPrintSelfTestPage\n",
        "703\n#CUPS-COMMAND\r\n# Note\r\nReportLevels\r\nClean all\r\n"}},
      {"emulator", printer_ready()},
      {"escapes", coded_jobs()},
      {"font", fonts()},
      {"frames", printer_ready()},
      {"options", option_lines()},
      {"pdf_text", pdf_texts()},
      {"raster", rasters()},
      {"state",
       {"A \"name\"\n\0<Printer id=\"1\">\nJob id=\"2\" name=\"a\\\"\" state=\"8\" created=\"9\"\n</Printer>\n"s}},
      {"text", texts()},
      {"uri",
       {"\1centronics:/port?baud=134.5+bits=8&parity=odd&stop=2&flow=dsr&busy=low&status=required",
        "\6centronics:///a%20b?model=350&flow=soft"}}};
  for (const auto& [target, seeds] : targets) {
    const std::filesystem::path folder = std::filesystem::path(argv[1]) / target;
    std::filesystem::remove_all(folder);
    std::filesystem::create_directories(folder);
    for (std::size_t at = 0; at < seeds.size(); ++at) {
      if (!(std::ofstream(folder / std::to_string(at), std::ios::binary) << seeds[at])) return 1;
    }
  }
}
