#include <filesystem>
#include <fstream>
#include <iostream>

#include "filters/options/ppd_text.h"

/// Writes every model's PPD into a folder. Run by the build.
int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: write_ppds FOLDER\n";
    return 2;
  }
  for (const centronics::Model& model : centronics::all_models()) {
    const auto path = std::filesystem::path(argv[1]) / ("centronics-" + std::string(model.id) + ".ppd");
    if (!(std::ofstream(path) << centronics::ppd_text(model) << std::flush)) {
      std::cerr << "Cannot write " << path << ".\n";
      return 1;
    }
  }
  return 0;
}
