#include "app/raster_jobs.h"

#include <algorithm>
#include <memory>

#include "app/jobs.h"
#include "system/report.h"

namespace centronics::app {
namespace {

/// Clients distrust low or unequal resolutions, and this one they all have.
constexpr int resolution = 300;

struct Spool {
  File file = File::temporary();
  std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> raster{
      cupsRasterOpen(file.descriptor(), CUPS_RASTER_WRITE_COMPRESSED), cupsRasterClose};
  unsigned row_bytes = 0;
  bool whole = true;
};

Spool& spool_of(pappl_job_t* job) { return *static_cast<Spool*>(papplJobGetData(job)); }

bool start_job(pappl_job_t* job, pappl_pr_options_t* /*options*/, pappl_device_t* /*device*/) {
  try {
    papplJobSetData(job, std::make_unique<Spool>().release());
    return true;
  } catch (const JobError& error) {
    return refuse(job, error.what());
  }
}

/// PAPPL passes on the client's header only for 8-bit pages. For 1-bit pages it gives its own 8-bit header,
/// the one that it makes for the job's options, which has fields that a client's leaves empty.
bool is_one_bit(pappl_job_t* job, const cups_page_header2_t& header) {
  const std::unique_ptr<pappl_pr_options_t, decltype(&papplJobDeletePrintOptions)> options(
      papplJobCreatePrintOptions(job, static_cast<unsigned>(papplJobGetImpressions(job)), false),
      papplJobDeletePrintOptions);
  if (!options) return false;
  const cups_page_header2_t& own = options->header;
  return std::ranges::equal(header.MediaClass, own.MediaClass) &&
         std::ranges::equal(header.OutputType, own.OutputType) &&
         std::ranges::equal(header.cupsInteger, own.cupsInteger) &&
         std::ranges::equal(header.cupsPageSize, own.cupsPageSize);
}

bool start_page(pappl_job_t* job, pappl_pr_options_t* options, pappl_device_t* /*device*/,
                unsigned /*page*/) {
  cups_page_header2_t header = options->header;
  if (is_one_bit(job, header)) {
    // This also makes PAPPL pad short rows with white.
    header.cupsColorSpace = options->header.cupsColorSpace = CUPS_CSPACE_K;
    header.cupsBitsPerColor = header.cupsBitsPerPixel = 1;
    header.cupsBytesPerLine = (header.cupsWidth + 7) / 8;
  }
  Spool& spool = spool_of(job);
  spool.row_bytes = header.cupsBytesPerLine;
  spool.whole = spool.whole && cupsRasterWriteHeader2(spool.raster.get(), &header) != 0;
  return spool.whole;
}

bool write_row(pappl_job_t* job, pappl_pr_options_t* /*options*/, pappl_device_t* /*device*/, unsigned /*y*/,
               const unsigned char* row) {
  Spool& spool = spool_of(job);
  // libcups only reads the row.
  spool.whole = spool.whole && cupsRasterWritePixels(spool.raster.get(), const_cast<unsigned char*>(row),
                                                     spool.row_bytes) != 0;
  return spool.whole;
}

bool end_job(pappl_job_t* job, pappl_pr_options_t* /*options*/, pappl_device_t* device) {
  const std::unique_ptr<Spool> spool(&spool_of(job));
  papplJobSetData(job, nullptr);
  if (!spool->whole)
    return refuse(job, "The raster is too large to be stored. Print it in parts, or as PDF.");
  if (papplJobGetState(job) == IPP_JSTATE_ABORTED)
    return refuse(job, "The raster is damaged, cut short or in colour. Send it again in grey, or as PDF.");
  return papplJobIsCanceled(job) || print_document(job, device, spool->file);
}

}  // namespace

void add_raster_support(pappl_pr_driver_data_t& data) {
  data.num_resolution = 1;
  data.x_resolution[0] = data.y_resolution[0] = data.x_default = data.y_default = resolution;
  data.raster_types =
      PAPPL_PWG_RASTER_TYPE_BLACK_1 | PAPPL_PWG_RASTER_TYPE_BLACK_8 | PAPPL_PWG_RASTER_TYPE_SGRAY_8;
  data.rstartjob_cb = start_job;
  data.rstartpage_cb = start_page;
  data.rwriteline_cb = write_row;
  data.rendpage_cb = [](pappl_job_t* job, pappl_pr_options_t*, pappl_device_t*, unsigned) {
    return spool_of(job).whole;
  };
  data.rendjob_cb = end_job;
}

}  // namespace centronics::app
