#include "tests/filters/pdf/random_page.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <random>
#include <utility>

namespace support {
namespace {

/// Widths are in ems.
struct Face {
  const char* name;
  /// Of the digits and of `even_letters`.
  double usual;
  /// Of an l.
  double narrow;
  double space;
};

constexpr std::array<Face, 4> faces{{{"F1", 0.556, 0.222, 0.278},
                                     {"F3", 0.5, 0.278, 0.25},
                                     {"F2", 0.6, 0.6, 0.6},
                                     {"Bold", 0.611, 0.278, 0.278}}};
constexpr std::string_view even_letters = "bdghnopqu";
constexpr double margin = 30;

class PageMaker {
 public:
  PageMaker(unsigned seed, double width, double height) : random_(seed) { made_.page = {width, height}; }

  RandomPage make() && {
    for (int part = 0; part < 12 && room_down() > 40; ++part) {
      size_ = between(5, 16);
      face_ = faces.at(between(0, 3));
      const double left = margin + between(0, 2) * 18;
      const double right = made_.page.width - margin - between(0, 2) * 12;
      switch (between(0, 5)) {
        case 0: paragraph(left, right, between(1, 8)); break;
        case 1: framed_paragraph(left, right); break;
        case 2: picture_and_text(left, right); break;
        case 3: two_columns(left, right); break;
        default: table(left, right);
      }
      y_ += between(6, 30);
    }
    return std::move(made_);
  }

 private:
  int between(int least, int most) { return least + static_cast<int>(random_() % (most - least + 1)); }
  [[nodiscard]] double room_down() const { return made_.page.height - margin - y_; }

  void fill(double left, double top, double width, double height) {
    made_.page.content += box(left, made_.page.height - top - height, width, height);
  }

  [[nodiscard]] double width_of(const std::string& word) const {
    double ems = 0;
    for (const char letter : word) ems += letter == 'l' ? face_.narrow : face_.usual;
    return ems * size_;
  }

  std::string new_word() {
    std::string word;
    for (std::size_t rest = made_.words.size() + 1; rest > 0; rest /= even_letters.size())
      word += even_letters[rest % even_letters.size()];
    return word + std::string(between(0, 3), 'l');
  }

  /// Up to so many words, as far as they fit.
  void line(double left, double right, double baseline, int count) {
    std::string words;
    for (double x = left; count > 0; --count) {
      const std::string word = new_word();
      if (x + width_of(word) > right) break;
      made_.words.push_back({word, x, baseline - 0.75 * size_, width_of(word), size_});
      words += word + ' ';
      x += width_of(word) + face_.space * size_;
    }
    made_.page.content += text(left, made_.page.height - baseline, size_, words, face_.name);
  }

  void figure(double left, double right, double baseline) {
    const std::string digits = std::to_string(made_.words.size() + 1) + std::string(between(0, 1), '0') + "7";
    const double x = right - width_of(digits);
    if (x < left || std::ranges::count(made_.words, digits, &RandomPage::Item::text) > 0) return;
    made_.words.push_back({digits, x, baseline - 0.75 * size_, right - x, size_});
    made_.page.content += text(x, made_.page.height - baseline, size_, digits, face_.name);
  }

  void paragraph(double left, double right, int lines) {
    const double leading = size_ * between(115, 160) / 100;
    for (; lines > 0 && room_down() > leading + 6; --lines) {
      line(left, right, y_ + size_, lines == 1 ? between(1, 6) : 99);
      y_ += leading;
    }
  }

  void framed_paragraph(double left, double right) {
    const double top = y_;
    y_ += 4;
    paragraph(left + 6, right - 6, between(1, 4));
    y_ += 4;
    for (const double y : {top, y_}) fill(left, y, right - left, 0.75);
    for (const double x : {left, right}) fill(x, top, 0.75, y_ - top + 0.75);
  }

  void picture_and_text(double left, double right) {
    const double width = between(20, 70);
    const double height = std::min<double>(between(20, 70), room_down());
    const double bottom = y_ + height;
    const bool on_left = between(0, 1) == 0;
    made_.pictures.push_back({"", on_left ? left : right - width, y_, width, height});
    fill(made_.pictures.back().left, y_, width, height);
    paragraph(on_left ? left + width + 10 : left, on_left ? right : right - width - 10, between(0, 4));
    y_ = std::max(y_, bottom);
  }

  void two_columns(double left, double right) {
    const double top = y_;
    paragraph(left, (left + right) / 2 - 14, between(2, 6));
    const double bottom = std::exchange(y_, top);
    paragraph((left + right) / 2 + 14, right, between(2, 6));
    y_ = std::max(y_, bottom);
  }

  void table(double left, double right) {
    const int columns = between(1, std::clamp(static_cast<int>((right - left) / size_ / 5), 1, 9));
    const double width = (right - left) / columns;
    const double step = size_ * 1.25 + between(1, 8);
    const bool levels = between(0, 2) > 0;
    const bool striped = between(0, 3) == 0;
    const double top = y_;
    for (int rows = between(2, 10); rows > 0 && room_down() > step; --rows) {
      if (striped && rows % 2 == 0) {
        made_.page.content += "0.9 g\n";
        fill(left, y_, right - left, step);
        made_.page.content += "0 g\n";
      }
      if (levels || y_ == top) fill(left, y_, right - left, 0.5);
      const double baseline = y_ + step / 2 + 0.3 * size_;
      for (int column = 0; column < columns; ++column) {
        const double x = left + column * width;
        if (column % 2 == 0) line(x + 4, x + width - 4, baseline, between(0, 3));
        if (column % 2 == 1) figure(x + 4, x + width - 4, baseline);
      }
      y_ += step;
    }
    fill(left, y_, right - left, 0.5);
    if (between(0, 2) == 0) return;
    for (int column = 0; column <= columns; ++column) fill(left + column * width, top, 0.5, y_ - top + 0.5);
  }

  std::mt19937 random_;
  RandomPage made_;
  double y_ = margin;
  double size_ = 10;
  Face face_ = faces.front();
};

}  // namespace

RandomPage make_random_page(unsigned seed, double width, double height) {
  return PageMaker(seed, width, height).make();
}

}  // namespace support
