#include "layout/text/typesetter.h"

#include <algorithm>
#include <cmath>

namespace centronics {

void Typesetter::set(std::span<const Cell> cells, const LinePlace& place, Page& page) {
  if (cells.empty()) return;
  const bool own_underline = settings_.model->type.underline;
  const bool again = speller_.can_overprint();
  layers_.resize(1);
  layers_.front().sets = place.sets;
  layers_.front().characters.assign(cells.size(), 0);
  Ticks x = place.x;
  for (std::size_t at = 0; at < cells.size(); x += cells[at++].width) {
    const Cell& cell = cells[at];
    if (cell.drawn) {
      draw(cell, x, place, page);
    } else if (cell.character != U' ') {
      strike(at, cell.character, cell.style.bold && again && settings_.quality != Quality::draft ? 2 : 1);
    }
    if (cell.over != 0) strike(at, cell.over, 1);
    if (cell.style.underlined && !own_underline && again && !cell.gap) strike(at, U'_', 1);
  }
  for (const Layer& layer : layers_) add_runs(layer, &layer == layers_.data(), cells, place, page);
}

void Typesetter::strike(std::size_t at, char32_t character, std::size_t count) {
  const SetMask sets = speller_.sets_of(character);
  for (std::size_t index = 0; count > 0; ++index) {
    if (index == layers_.size())
      layers_.push_back({all_sets, std::vector<char32_t>(layers_.front().characters.size())});
    Layer& layer = layers_[index];
    if (layer.characters[at] != 0 || (layer.sets & sets) == 0) continue;
    layer.sets &= sets;
    layer.characters[at] = character;
    --count;
  }
}

void Typesetter::add_runs(const Layer& layer, bool first, std::span<const Cell> cells, const LinePlace& place,
                          Page& page) const {
  const Country country = choose_set(layer.sets);
  const bool proportional = is_proportional(place.face);
  const auto natural_width = [&](char32_t character) {
    return proportional ? proportional_width(character) * (is_expanded(place.pitch) ? 2 : 1) : place.pitch;
  };
  TextRun* run = nullptr;
  Ticks x = place.x;
  for (std::size_t at = 0; at < cells.size(); x += cells[at++].width) {
    // The first pass carries the underline, also beneath what the others strike.
    const bool underlined =
        first && cells[at].style.underlined && !cells[at].gap && settings_.model->type.underline;
    const char32_t character = layer.characters[at] != 0 ? layer.characters[at] : U' ';
    if (character == U' ' && !underlined) continue;
    // A downloaded font has only ASCII.
    const Face face = place.face == Face::downloaded && character > U'~' ? Face::standard : place.face;
    const Ticks gap = run != nullptr ? x - (run->x + run->width) : Ticks{};
    const bool one_space = gap == natural_width(U' ') && !underlined;
    if (run == nullptr || run->underlined != underlined || run->face != face ||
        (gap != Ticks{} && !one_space)) {
      // In proportional type an accent may be wider than its letter; the encoder then gives it another pass.
      run = &page.runs.emplace_back(TextRun{place.y, x, {}, place.pitch, face, country, underlined});
    } else if (one_space) {
      run->codes += ' ';
    }
    const int repeats = character == U' ' ? std::max(1, cells[at].width / natural_width(U' ')) : 1;
    run->codes += character <= U'~' || settings_.model->type.latin_1 ? static_cast<char>(character)
                                                                     : code_of(character, country);
    if (repeats > 1) run->codes.append(repeats - 1, ' ');
    run->width = x + natural_width(character) * repeats - run->x;
  }
}

void Typesetter::draw(const Cell& cell, Ticks x, const LinePlace& place, Page& page) {
  const DotGrid grid = settings_.model->grid;
  const auto column = [&](Ticks at) { return static_cast<int>(std::lround(at.inches() * grid.across)); };
  const auto row = [&](Steps at) { return static_cast<int>(std::lround(at.inches() * grid.down)); };
  const int left = column(x);
  const int top = row(place.y);
  const int rows = row(place.y + std::clamp(place.height, eight_lpi, six_lpi)) - top;
  const Bitmap* glyph = drawer_->draw(cell.character, column(x + cell.width) - left, rows);
  if (glyph == nullptr) return;
  if (page.dots.width() == 0) page.dots = Bitmap(settings_.columns(), settings_.rows(page.length));
  const int wide = settings_.half_columns ? 2 : 1;
  const int tall = settings_.half_rows() ? 2 : 1;
  for (int y = 0; y < glyph->height(); ++y) {
    for (int dot = 0; dot < glyph->width(); ++dot) {
      if (glyph->at(dot, y)) page.dots.set((left + dot) * wide, (top + y) * tall);
    }
  }
}

}  // namespace centronics
