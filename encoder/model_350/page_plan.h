#pragma once

#include <vector>

#include "encoder/model_350/band.h"
#include "encoder/page.h"

namespace centronics {

/// One pass of the head, so many steps of the paper motor below the top of the form.
struct PlacedPass {
  int step = 0;
  CramImage image;
};

/// The friction rollers move a cut sheet further for each step than the tractors move fanfold.
using CutSheetSteps = Distance<108>;

constexpr int steps_an_inch(bool cut_sheets) {
  return cut_sheets ? CutSheetSteps::per_inch : Steps::per_inch;
}

/// A page's passes, from the top down.
std::vector<PlacedPass> plan_page(const Page& page, const PrintSettings& settings);

}  // namespace centronics
