#include "emulator/picture.h"

#include <cairo.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <memory>
#include <set>
#include <stdexcept>

#include "emulator/dot_font.h"
#include "tests/emulator/frames.h"

namespace centronics::emulator::test {

BOOST_AUTO_TEST_CASE(a_job_touches_the_forms_that_it_inks_or_feeds_through) {
  BOOST_TEST(count_forms(print(model_351, ""), {}) == 1);
  BOOST_TEST(count_forms(print(model_351, "A\r\f"), {}) == 1);
  BOOST_TEST(count_forms(print(model_351, "\fA\r"), {}) == 2);
  BOOST_TEST(count_forms(print(model_351, "\f\f\n"), {}) == 3);
  BOOST_CHECK_THROW(count_forms({}, {.length = 0}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_dot_is_drawn_round_in_its_place_on_its_form) {
  const std::string path = BUILD_DIR "/emulator-dot.png";
  const Paper paper{.dots = {{.x = 0.3, .y = 0.3}, {.x = 0.1, .y = 0.7}}};
  write_png(paper, {.width = 0.5, .length = 0.5, .first_column = 0.1}, 1, path, 1000);
  const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> image(
      cairo_image_surface_create_from_png(path.c_str()), cairo_surface_destroy);
  std::filesystem::remove(path);
  BOOST_REQUIRE(cairo_image_surface_get_width(image.get()) == 500);
  const auto inked = [&](int x, int y) {
    return cairo_image_surface_get_data(
               image.get())[y * cairo_image_surface_get_stride(image.get()) + x * 4 + 1] < 128;
  };
  BOOST_TEST((inked(201, 208) && inked(214, 208) && inked(208, 201)));
  BOOST_TEST(!(inked(201, 201) || inked(217, 208) || inked(408, 308)));
}

BOOST_AUTO_TEST_CASE(a_350_character_is_drawn_with_the_dots_that_were_loaded) {
  const auto drawn = [](const std::string& job) {
    const std::string path = BUILD_DIR "/emulator-loaded.png";
    write_png(print_clean(the_350, job), {.width = 0.5, .length = 0.5}, 0, path);
    std::ifstream file(path, std::ios::binary);
    std::filesystem::remove(path);
    return std::string(std::istreambuf_iterator<char>(file), {});
  };
  const std::string typed = drawn(font_with_a("\x81\x42\x24") + frame({{0x09, 0x10}}, "A"));
  BOOST_CHECK(typed == drawn(pins(1, "\x81\x42\x24")));
  BOOST_CHECK(typed != drawn(pins(1, "\x81\x42\x04")));
}

BOOST_AUTO_TEST_CASE(a_pdf_is_written_whole) {
  const std::string path = BUILD_DIR "/emulator-forms.pdf";
  write_pdf(print(model_351, "A\r\fB\r\f"), {}, path);
  std::ifstream file(path, std::ios::binary);
  const std::string pdf(std::istreambuf_iterator<char>(file), {});
  std::filesystem::remove(path);
  BOOST_TEST(pdf.starts_with("%PDF"));
  BOOST_TEST(pdf.ends_with("%%EOF\n"));
}

BOOST_AUTO_TEST_CASE(a_picture_that_cannot_be_written_is_an_error) {
  BOOST_CHECK_THROW(write_png({}, {}, 0, BUILD_DIR "/no-such-folder/a.png", 10), std::runtime_error);
  BOOST_CHECK_THROW(write_pdf({}, {}, BUILD_DIR "/no-such-folder/a.pdf"), std::runtime_error);
}

BOOST_AUTO_TEST_CASE(every_character_of_every_national_set_has_a_shape_of_its_own) {
  std::set<char32_t> characters;
  std::set<DotPattern> shapes = {dot_pattern(U'\uFFFD'), dot_pattern(U' ')};
  for (const char country : std::string("BARK1234")) {
    std::string job = std::string("\033(") + country;
    for (char code = '!'; code <= '~'; ++code) job += code;
    for (const char32_t character : text(print_clean(model_351, job + "\r"))) {
      characters.insert(character);
      shapes.insert(dot_pattern(character));
    }
  }
  BOOST_TEST(characters.size() > 94);
  BOOST_TEST(shapes.size() == characters.size() + 2);
}

}  // namespace centronics::emulator::test
