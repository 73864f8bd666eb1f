#include "filters/options/findings.h"

namespace centronics {
namespace {

using Kind = OtherValues::Kind;

void add_sprinter_options(std::vector<OptionSpec>& options) {
  // Fewer would not fit 280 dots on its paper, and more would make its type too small to read.
  const OtherValues per_inch{Kind::number, 50, 120};
  options.push_back({"ColumnsPerInch", "Dots an Inch Across", findings_group, "72", plain_choices({"72"}),
                     per_inch, all_inputs});
  options.push_back({"RowsPerInch", "Dots an Inch Down", findings_group, "72", plain_choices({"72"}),
                     per_inch, all_inputs});
  options.push_back({"StoppingRows",
                     "Blank Rows After a Picture",
                     findings_group,
                     "0",
                     plain_choices({"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"}),
                     {},
                     all_inputs});
}

}  // namespace

void add_finding_options(const Model& model, std::vector<OptionSpec>& options) {
  if (model.language == Language::ansi) {
    options.push_back({"GraphicsBitZero",
                       "Pin of a Column's Lowest Bit",
                       findings_group,
                       "Top",
                       plain_choices({"Top", "Bottom"}),
                       {},
                       all_inputs});
    options.push_back(on_or_off("HeadSkipsBlanks", "The Head Skips Blank Columns", findings_group, true)
                          .for_inputs(all_inputs));
    options.push_back({"Rules",
                       "Rules and Boxes",
                       findings_group,
                       "Type",
                       {{"Type", "In Type (Fast)"}, {"Dots", "In Dots"}},
                       {},
                       text_input | document_input | coded_input});
  }
  if (model.has_loadable_font) {
    options.push_back({"FontPinsFirst",
                       "First Half of a Loaded Column",
                       findings_group,
                       "Upper",
                       plain_choices({"Upper", "Lower"}),
                       {},
                       all_inputs});
  }
  if (model.language == Language::model_350) {
    options.push_back({"ColumnsPerInch",
                       "Dots an Inch Across",
                       findings_group,
                       "100",
                       plain_choices({"100", "110", "66"}),
                       {},
                       all_inputs});
    options.push_back(
        {"FontAddress",
         "A Font Load Starts At",
         findings_group,
         "0",
         {{"0", "Address 0, or the Font Is in ROM"}, {"32", "Address 32"}, {"Either", "Either (RAM Only)"}},
         {},
         all_inputs});
  }
  if (model.language == Language::sprinter) add_sprinter_options(options);
}

void read_finding_options(const OptionReader& reader, PrintSettings& settings) {
  settings.bottom_pin_first = reader.choice("GraphicsBitZero") == "Bottom";
  settings.skips_blanks = reader.flag("HeadSkipsBlanks", true);
  settings.can_type_rules = reader.choice("Rules") != "Dots";
  settings.lower_font_pins_first = reader.choice("FontPinsFirst") == "Lower";
  const std::string address = reader.choice("FontAddress");
  settings.font_address = address == "32"       ? FontAddress::data
                          : address == "Either" ? FontAddress::either
                                                : FontAddress::zero;
  settings.stopping_rows = static_cast<int>(read_number(reader.choice("StoppingRows")).value_or(0));

  const DotGrid assumed = settings.model->grid;
  DotGrid grid = assumed;
  if (settings.model->language == Language::sprinter) {
    grid = {reader.number("ColumnsPerInch").value_or(grid.across),
            reader.number("RowsPerInch").value_or(grid.down)};
  } else {
    grid.across = read_number(reader.choice("ColumnsPerInch")).value_or(grid.across);
  }
  if (grid.across == assumed.across && grid.down == assumed.down) return;
  settings.measured_model = as_measured(*settings.model, grid);
  settings.model = settings.measured_model.get();
}

}  // namespace centronics
