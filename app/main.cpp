#include <algorithm>
#include <filesystem>
#include <string_view>

#include "app/drivers.h"
#include "app/printer_commands.h"
#include "app/schemes.h"
#include "app/server.h"

namespace {

template <ipp_op_t Operation>
int subcommand(const char* program, int option_count, cups_option_t* options, int /*file_count*/,
               char** /*files*/, void* /*data*/) {
  return centronics::app::change_printer(Operation, program, option_count, options);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace centronics::app;
  const std::string_view first = argc > 1 ? argv[1] : "";
  const auto has = [&](std::string_view word) { return std::find(argv, argv + argc, word) != argv + argc; };
  const bool ours = (first == "delete" || first == "default") && has("-d");
  // PAPPL makes a server just to list its drivers, and that one must not take the port or touch the state.
  const pappl_ml_system_cb_t make_system = has("drivers") ? make_idle_system : make_server;
  std::filesystem::path state_folder;
  add_device_schemes();
  return papplMainloop(argc, argv, CENTRONICS_VERSION, "Centronics Printer Application " CENTRONICS_VERSION,
                       static_cast<int>(drivers().size()), drivers().data(), nullptr, describe_driver,
                       ours ? argv[1] : nullptr,
                       !ours               ? nullptr
                       : first == "delete" ? subcommand<IPP_OP_DELETE_PRINTER>
                                           : subcommand<IPP_OP_CUPS_SET_DEFAULT>,
                       make_system, nullptr, &state_folder);
}
