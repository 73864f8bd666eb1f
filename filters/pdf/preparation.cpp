#include "filters/pdf/preparation.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <qpdf/QPDF.hh>

#include "filters/job/page_order.h"
#include "filters/job/pgm_stream.h"
#include "filters/job/placing.h"
#include "filters/pdf/annotations.h"
#include "filters/pdf/missing_maps.h"
#include "filters/pdf/objects.h"
#include "filters/pdf/saving.h"
#include "filters/pdf/unicode_maps.h"
#include "system/child.h"

namespace centronics {
namespace {

using Object = QPDFObjectHandle;

constexpr double points = 72;

/// The child's output is a row of records, each after its letter.
constexpr char page_record = 'P';
constexpr char warning_record = 'W';

template <typename Value>
void send(char letter, const Value& value) {
  std::fputc(letter, stdout);
  std::fwrite(&value, sizeof value, 1, stdout);
}

class ChildReporter final : public Reporter {
  void page_started(int /*number*/) override {}
  void show_warning(const std::string& message) override {
    send(warning_record, message.size());
    std::fwrite(message.data(), 1, message.size(), stdout);
  }
};

std::optional<Object::Rectangle> box_of(Object box) {
  if (!box.isRectangle()) return std::nullopt;
  const auto [x1, y1, x2, y2] = box.getArrayAsRectangle();
  if (std::abs(x2 - x1) < 1 || std::abs(y2 - y1) < 1) return std::nullopt;
  return Object::Rectangle(std::min(x1, x2), std::min(y1, y2), std::max(x1, x2), std::max(y1, y2));
}

double unit_of(const Object& page) {
  const double unit = number_of(entry(page, "/UserUnit"));
  return unit > 0 ? unit : 1;
}

/// Makes the page what its crop box shows of it, and returns its size as a viewer has it.
Form crop(Object page) {
  Object::Rectangle box = box_of(entry(page, "/MediaBox")).value_or(Object::Rectangle(0, 0, 612, 792));
  if (const auto shown = box_of(entry(page, "/CropBox"))) {
    const Object::Rectangle both(std::max(box.llx, shown->llx), std::max(box.lly, shown->lly),
                                 std::min(box.urx, shown->urx), std::min(box.ury, shown->ury));
    if (both.urx > both.llx && both.ury > both.lly) box = both;
  }
  page.removeKey("/CropBox");
  page.replaceKey("/MediaBox", Object::newArray(box));
  const double unit = unit_of(page) / points;
  return Form{(box.urx - box.llx) * unit, (box.ury - box.lly) * unit}.turned(
      quarter_turns_of(entry(page, "/Rotate")));
}

/// Its annotations turn with it. Scaling is left to the resolution: with a unit under 1, Ghostscript 10.0
/// leaves the text off a page that has transparency.
PreparedPage turn(Object page, const Slot& slot) {
  // A rendering of this much takes 31 MB, and is finer than any form can show.
  constexpr double most_square_inches = 17 * 22;
  // In inches: it bounds the rows of a long, narrow page, which its area does not.
  constexpr double longest_reduced = 100;
  const double width = slot.page.right - slot.page.left;
  const double length = slot.page.bottom - slot.page.top;
  if (!slot.alone && std::max(width, length) > largest_page) {
    throw JobError(fmt::format("A page would be over {} in long at this size. Use print-scaling=auto or fit.",
                               largest_page));
  }
  const double reduction = slot.alone ? std::min({1.0, std::sqrt(most_square_inches / width / length),
                                                  longest_reduced / std::max(width, length)})
                                      : 1;
  const int clockwise = quarter_turns_of(entry(page, "/Rotate")) - slot.quarter_turns;
  page.replaceKey("/Rotate", Object::newInteger(90LL * (clockwise & 3)));
  const double unit = unit_of(page);
  page.removeKey("/UserUnit");
  return {slot, reduction, unit * slot.scale * reduction};
}

Object blank_page(QPDF& document, const Form& size) {
  return document.makeIndirectObject(
      Object::parse(fmt::format("<< /Type /Page /MediaBox [0 0 {:f} {:f}] /Resources << >> >>",
                                size.width * points, size.length * points)));
}

void open(QPDF& document, const File& pdf) {
  document.setSuppressWarnings(true);
  try {
    document.processFile(pdf.path().c_str());
  } catch (const QPDFExc& error) {
    if (error.getErrorCode() != qpdf_e_password) throw;
    throw JobError(
        "The PDF is locked with a password. Open it in a viewer and print from there, or save it without "
        "one.");
  }
  if (!document.allowPrintLowRes() && !document.allowPrintHighRes())
    throw JobError("The PDF's author has forbidden printing. Ask for a copy that allows it.");
}

/// Only what draws the pages is kept, so that a fault in the rest cannot stop Ghostscript.
void write(QPDF& document, const std::vector<Object>& pages, File& output) {
  const Object tree =
      document.makeIndirectObject(Object::newDictionary({{"/Type", Object::newName("/Pages")},
                                                         {"/Kids", Object::newArray(pages)},
                                                         {"/Count", Object::newInteger(std::ssize(pages))}}));
  for (Object page : pages) {
    page.replaceKey("/Parent", tree);
    for (const char* key : {"/B", "/AA", "/Thumb", "/Metadata", "/PieceInfo"}) page.removeKey(key);
  }
  Object trailer = document.getTrailer();
  trailer.replaceKey("/Root", document.makeIndirectObject(Object::newDictionary(
                                  {{"/Type", Object::newName("/Catalog")},
                                   {"/Pages", tree},
                                   {"/OCProperties", entry(document.getRoot(), "/OCProperties")}})));
  trailer.removeKey("/Info");
  save(document, output);
}

int rewrite(const File& pdf, const JobOptions& options, File& output) {
  ChildReporter reporter;
  QPDF document;
  open(document, pdf);
  document.pushInheritedAttributesToPage();
  const std::vector<Object> all = document.getAllPages();
  if (all.empty()) throw JobError("The PDF is damaged, or has no pages. Download or save it again.");
  if (is_true(entry(document.getRoot(), "/NeedsRendering")))
    reporter.warn(
        "This is an XFA form, of which only the cover can be printed. Save it as an ordinary PDF first.");
  PdfLayers layers(document, reporter);
  const Form first = crop(all.front());
  std::vector<Object> pages;
  for (const OrderedPage& next : order_pages(static_cast<int>(all.size()), options)) {
    const Object page = next.number ? all[*next.number] : blank_page(document, first);
    const Form size = crop(page);
    settle_annotations(document, page, layers, reporter);
    if (!options.arrangement.label.empty()) add_label(document, page, options.arrangement.label);
    PreparedPage prepared = turn(page, place_page(size, next.index_on_sheet, first, options));
    prepared.number = next.number.value_or(0) + 1;
    send(page_record, prepared);
    pages.push_back(page);
  }
  layers.settle();
  mend_unicode_maps(document);
  if (options.pdf_text != PdfText::graphics) add_missing_unicode_maps(document, pages);
  write(document, pages, output);
  return 0;
}

template <typename Value>
bool receive(PgmStream& stream, Value& value) {
  return stream.fill({reinterpret_cast<char*>(&value), sizeof value});
}

}  // namespace

PreparedPdf prepare_pdf(File& pdf, const JobOptions& options, Reporter& reporter) {
  PreparedPdf prepared{File::temporary()};
  pdf.rewind();
  Child child([&] { return rewrite(pdf, options, prepared.file); });
  PgmStream stream(child);
  for (char letter = 0; receive(stream, letter); child.page_done()) {
    if (letter == page_record) {
      receive(stream, prepared.pages.emplace_back());
    } else if (std::size_t size = 0; receive(stream, size)) {
      std::string message(size, ' ');
      if (stream.fill(message)) reporter.warn(message);
    }
  }
  if (!child.succeeded()) throw JobError("The PDF is damaged beyond repair. Download or save it again.");
  return prepared;
}

File turn_clockwise(const File& prepared, int quarter_turns) {
  File turned = File::temporary();
  Child child([&] {
    QPDF document;
    open(document, prepared);
    for (Object page : document.getAllPages()) page.rotatePage(90 * quarter_turns, true);
    save(document, turned);
    return 0;
  });
  if (!child.succeeded()) throw JobError("The PDF is damaged beyond repair. Download or save it again.");
  return turned;
}

}  // namespace centronics
