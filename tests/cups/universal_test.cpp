// The routes of cups-filters 2, as on Ubuntu 24.04 and Fedora. Where the system has no `universal` filter, a
// script stands in for it: like the real one, it converts to FINAL_CONTENT_TYPE and refuses a type that it
// does not know.

#include <boost/test/unit_test.hpp>

#include "tests/cups/fixture.h"
#include "tests/support/images.h"
#include "tests/support/machine.h"
#include "tests/support/printing.h"
#include "tests/support/reading.h"

using namespace through_cups;
using support::contains;
using support::reading_of;
namespace fs = std::filesystem;

namespace {

const char* const stand_in = R"(#!/bin/sh
cd "$CUPS_SERVERBIN/filter" || exit
case $CONTENT_TYPE in
  *-banner) ./bannertopdf "$@" ;;
  *postscript) ./gstopdf "$@" ;;
  *) cat ${6:+"$6"} ;;
esac | case $FINAL_CONTENT_TYPE in
  application/*pdf) cat ;;
  application/vnd.cups-raster) CONTENT_TYPE=application/pdf ./gstoraster "$1" "$2" "$3" "$4" "$5" ;;
  *) echo "ERROR: Cannot make $FINAL_CONTENT_TYPE" >&2 && false ;;
esac
)";

bool has_own_universal() {
  return fs::exists("/usr/lib/cups/filter/universal") || fs::exists("/usr/libexec/cups/filter/universal");
}

/// A scheduler with those routes, and the named filters of ours.
support::Scheduler scheduler_with(const std::vector<std::string>& filters) {
  const support::Machine files;
  for (const std::string& filter : filters)
    files.link("build/bin/" + filter + "tocentronics", BUILD_DIR "/bin/" + filter + "tocentronics");
  if (has_own_universal()) return support::Scheduler(files.file("build"));

  std::string routes;
  for (const char* type : {"application/pdf", "application/postscript", "application/vnd.cups-pdf",
                           "application/vnd.cups-pdf-banner", "application/vnd.cups-postscript", "image/jpeg",
                           "image/png", "image/pwg-raster", "image/urf", "text/plain"})
    routes += std::string(type) + " application/vnd.universal-input 0 -\n";
  for (const char* type :
       {"application/pdf", "application/postscript", "application/vnd.cups-pdf",
        "application/vnd.cups-postscript", "application/vnd.cups-raster", "image/pwg-raster", "image/urf"})
    routes += "application/vnd.universal-input " + std::string(type) + " 0 universal\n";
  files.put("more/etc/universal.convs", routes);
  files.put("more/etc/universal.types", "application/vnd.universal-input\n");
  files.put("more/bin/filter/universal", stand_in);
  fs::permissions(files.file("more/bin/filter/universal"), fs::perms{0755});
  return support::Scheduler(files.file("build"), files.file("more"));
}

support::Scheduler& whole() {
  static support::Scheduler shared = scheduler_with({"image", "pdf", "raster", "text", "universal"});
  return shared;
}

/// Their names, in order.
std::string filters_of(const support::Job& job) {
  std::string names;
  std::istringstream log(job.log);
  for (std::string line; std::getline(log, line);) {
    if (!contains(line, "] Started filter ")) continue;
    const std::size_t start = line.rfind('/') + 1;
    names += (names.empty() ? "" : " ") + line.substr(start, line.find(' ', start) - start);
  }
  return names;
}

std::string pdf() { return support::make_pdf({{.content = text(72, 700, 12, "INVOICE")}}); }
const char* const postscript = "%!\n/Courier 12 selectfont 72 700 moveto (INVOICE) show showpage\n";

std::string released_ppd(const std::string& model) {
  return SOURCE_DIR "/tests/released/ppd/centronics-" + model + ".ppd";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(with_cups_filters_2)

BOOST_AUTO_TEST_CASE(documents_print_in_type_on_new_and_released_queues) {
  for (const std::string model : {"351", "703"}) {
    for (const std::string& ppd : {ppd_path(model), released_ppd(model)}) {
      const std::string queue = whole().add_queue(ppd);
      for (const std::string& document : {pdf(), std::string(postscript), std::string("INVOICE\n")}) {
        const support::Job job = whole().print(queue, document);
        BOOST_TEST(filters_of(job) == (document[0] == '%' ? "pdftocentronics" : "texttocentronics"));
        BOOST_TEST(reading_of(emulate({bytes_of(job)}, model)) == "INVOICE", ppd);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_picture_takes_our_filter) {
  const std::string picture = support::make_png(support::blocks({"a"}, {std::string(1, '\0')}));
  const support::Job job = whole().print(whole().add_queue(released_ppd("351")), picture);
  BOOST_TEST(filters_of(job) == "imagetocentronics");
  BOOST_TEST(!emulate({bytes_of(job)}).dots.empty());
}

BOOST_AUTO_TEST_CASE(what_only_universal_reads_comes_to_us_as_pdf) {
  const support::Job job = whole().print(whole().add_queue(released_ppd("703")), postscript,
                                         {"document-format=application/vnd.cups-postscript"});
  BOOST_TEST(filters_of(job) == "universaltocentronics pdftocentronics");
  BOOST_TEST(reading_of(emulate({bytes_of(job)}, "703")) == "INVOICE");
}

BOOST_AUTO_TEST_CASE(cupss_own_test_page_prints) {
  const support::Job job =
      whole().print(whole().add_queue(ppd_path("351")),
                    "#PDF-BANNER\nTemplate default-testpage.pdf\nShow printer-name\n", {coarse});
  BOOST_TEST(filters_of(job) == "universaltocentronics pdftocentronics");
  BOOST_TEST(contains(reading_of(emulate({bytes_of(job)})), "queue"));
}

BOOST_AUTO_TEST_CASE(other_queues_keep_their_routes) {
  const std::string ours = support::read_file(ppd_path("351"));
  const std::size_t first = ours.find("*cupsFilter:");
  const std::size_t end = ours.find('\n', ours.rfind("*cupsFilter:"));
  const support::TempFolder folder;
  for (const std::string type : {"application/vnd.cups-raster", "application/vnd.cups-pdf"}) {
    const std::string ppd =
        std::string(ours).replace(first, end - first, "*cupsFilter: \"" + type + " 0 -\"");
    const std::string queue = whole().add_queue(folder.write("other.ppd", ppd));
    BOOST_TEST(!contains(filters_of(whole().print(queue, postscript, {coarse})), "centronics"));
    BOOST_TEST(filters_of(whole().print(queue, pdf(), {coarse})) == "universal");
  }
}

BOOST_AUTO_TEST_CASE(without_the_pdf_filter_a_pdf_prints_as_dots) {
  support::Scheduler without = scheduler_with({"image", "raster", "text"});
  const support::Job job = without.print(without.add_queue(ppd_path("351")), pdf(), {coarse});
  BOOST_TEST(filters_of(job) == "universal rastertocentronics");
  BOOST_TEST(!emulate({bytes_of(job)}).dots.empty());
}

BOOST_AUTO_TEST_SUITE_END()
