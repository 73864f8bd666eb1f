#include "app/drivers.h"

#include <fmt/format.h>

#include <array>
#include <deque>
#include <memory>
#include <vector>

#include "app/attributes.h"
#include "app/devices.h"
#include "app/job_lists.h"
#include "app/jobs.h"
#include "app/media.h"
#include "app/printer_context.h"
#include "app/raster_jobs.h"
#include "backend/device.h"
#include "system/report.h"

namespace centronics::app {
namespace {

constexpr std::string_view prefix = "centronics-";

std::string full_name(const Model& model) { return fmt::format("Centronics {}", model.name); }

/// The printers have no display, and no bell that is safe to ring on every model, so the web page shows it.
void identify(pappl_printer_t* printer, pappl_identify_actions_t /*actions*/, const char* message) {
  PrinterContext& context = context_of(printer);
  const std::scoped_lock notes(context.notes);
  context.greeting = one_line(
      fmt::format("This is {}. {}", papplPrinterGetName(printer), message != nullptr ? message : ""));
}

/// IPP Everywhere requires these, and PAPPL 1.3 leaves them out.
void add_required_attributes(const Model& model, ipp_t* attributes) {
  const auto keyword = [&](const char* name, const char* value) {
    ippAddString(attributes, IPP_TAG_PRINTER, IPP_TAG_KEYWORD, name, nullptr, value);
  };
  ippAddBoolean(attributes, IPP_TAG_PRINTER, "preferred-attributes-supported", 0);
  // Only the two that choose pages, so there is nothing that can be overridden.
  constexpr std::array overrides{"document-number", "pages"};
  ippAddStrings(attributes, IPP_TAG_PRINTER, IPP_TAG_KEYWORD, "overrides-supported", overrides.size(),
                nullptr, overrides.data());
  keyword("print-rendering-intent-default", "auto");
  keyword("print-rendering-intent-supported", "auto");
  keyword("pwg-raster-document-sheet-back", "normal");
  // A level of -2 is unknown.
  const bool thermal = model.language == Language::sprinter;
  const std::string supply = fmt::format(
      "index=1;class=supplyThatIsConsumed;type={};unit=percent;maxcapacity=100;level=-2;colorantname=black;",
      thermal ? "other" : "inkRibbon");
  ippAddOctetString(attributes, IPP_TAG_PRINTER, "printer-supply", supply.data(),
                    static_cast<int>(supply.size()));
  ippAddString(attributes, IPP_TAG_PRINTER, IPP_TAG_TEXT, "printer-supply-description", nullptr,
               thermal ? "Thermal paper" : "Ribbon");
}

}  // namespace

std::span<pappl_pr_driver_t> drivers() {
  static std::deque<std::string> texts;
  static std::vector<pappl_pr_driver_t> list = [] {
    const auto kept = [](std::string text) { return texts.emplace_back(std::move(text)).c_str(); };
    std::vector<pappl_pr_driver_t> made;
    for (const Model& model : all_models()) {
      made.push_back({kept(fmt::format("{}{}", prefix, model.id)), kept(full_name(model)),
                      kept(fmt::format("MFG:Centronics;MDL:{};", model.id)), nullptr});
    }
    return made;
  }();
  return list;
}

bool describe_driver(pappl_system_t* system, const char* name, const char* device_uri,
                     const char* /*device_id*/, pappl_pr_driver_data_t* data, ipp_t** attributes,
                     void* folder) try {
  const std::string_view driver = name;
  const Model& model = model_named(driver.substr(driver.starts_with(prefix) ? prefix.size() : 0));
  if (std::string_view(device_uri).starts_with("centronics:") && parse_uri(device_uri, model).model != &model)
    throw JobError("The device URI names another model than the driver. Leave model= out of it.");

  papplCopyString(data->make_and_model, full_name(model).c_str(), sizeof data->make_and_model);
  data->ppm = 2;
  data->kind = PAPPL_KIND_DOCUMENT;
  data->output_face_up = true;
  data->color_supported = PAPPL_COLOR_MODE_AUTO | PAPPL_COLOR_MODE_MONOCHROME;
  data->color_default = PAPPL_COLOR_MODE_MONOCHROME;
  data->identify_supported = data->identify_default = PAPPL_IDENTIFY_ACTIONS_DISPLAY;
  add_media(model, *data);
  add_raster_support(*data);
  *attributes = ippNew();
  add_attributes(model, *data, *attributes);
  add_required_attributes(model, *attributes);

  data->format = raw_type;
  data->printfile_cb = [](pappl_job_t* job, pappl_pr_options_t*, pappl_device_t* device) {
    return print_file(job, device);
  };
  data->identify_cb = identify;
  data->status_cb = update_status;
  // PAPPL offers its button only if this is set; the home page answers it.
  data->testpage_cb = [](pappl_printer_t*, char*, size_t) -> const char* { return nullptr; };
  auto context = std::make_unique<PrinterContext>();
  context->model = &model;
  context->folder = *static_cast<const std::filesystem::path*>(folder);
  data->extension = context.release();
  data->delete_cb = [](pappl_printer_t* printer, pappl_pr_driver_data_t* own) {
    release_job_lists(printer);
    delete static_cast<PrinterContext*>(own->extension);
  };
  return true;
} catch (const std::exception& error) {
  papplLog(system, PAPPL_LOGLEVEL_ERROR, "%s", one_line(error.what()).c_str());
  return false;
}

}  // namespace centronics::app
