#include "layout/characters/system_fonts.h"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <list>
#include <string_view>

namespace centronics {
namespace {

template <auto release>
struct Release {
  void operator()(auto* handle) const { release(handle); }
};
template <typename Type, auto release>
using Owned = std::unique_ptr<Type, Release<release>>;

constexpr std::size_t most_open_faces = 3;
constexpr unsigned largest_glyph = 64;

struct Size {
  FT_UInt em;
  int capital_height;
};

/// Unifont is drawn on a grid of 16 dots, and Han characters need as many.
constexpr Size grid_size{16, 10};
constexpr Size letter_size{10, capital_rows};
/// Arrows lose their heads at the letters' size.
constexpr Size arrow_size{12, 9};

const FcChar8* fc_text(const char* text) { return reinterpret_cast<const FcChar8*>(text); }

bool is_unifont(FT_Face face) {
  return face->family_name != nullptr && std::string_view(face->family_name).starts_with("Unifont");
}

std::optional<FontGlyph> render_from(FT_Face face, char32_t character, bool wide) {
  Size size = character >= U'←' && character <= U'⇿' ? arrow_size : letter_size;
  if (wide || is_unifont(face)) size = grid_size;
  const FT_UInt index = FT_Get_Char_Index(face, character);
  const FT_Int32 flags = FT_LOAD_RENDER | FT_LOAD_TARGET_MONO | (is_unifont(face) ? FT_LOAD_NO_HINTING : 0);
  if (index == 0 || FT_Set_Pixel_Sizes(face, 0, size.em) != 0 || FT_Load_Glyph(face, index, flags) != 0) {
    return std::nullopt;
  }
  const FT_Bitmap& image = face->glyph->bitmap;
  if (image.pixel_mode != FT_PIXEL_MODE_MONO || image.pitch < 0 || image.width > largest_glyph ||
      image.rows > largest_glyph) {
    return std::nullopt;
  }
  Bitmap dots(static_cast<int>(image.width), static_cast<int>(image.rows));
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x)
      dots.set(x, y, (image.buffer[y * image.pitch + x / 8] & (0x80 >> x % 8)) != 0);
  }
  const Shape shape = trimmed({dots, face->glyph->bitmap_left, face->glyph->bitmap_top});
  if (shape.dots.width() == 0) return std::nullopt;
  return FontGlyph{shape, size.capital_height};
}

}  // namespace

class SystemFonts::Library {
 public:
  Library() : config_(FcConfigCreate()) {
    FT_Library freetype = nullptr;
    if (FT_Init_FreeType(&freetype) != 0) return;
    freetype_.reset(freetype);
    // FcInit would complain on stderr, which belongs to CUPS, if there were no configuration.
    if (!config_ || FcConfigParseAndLoad(config_.get(), nullptr, FcFalse) == FcFalse) return;
    const FcFontSet* installed =
        FcConfigBuildFonts(config_.get()) == FcFalse ? nullptr : FcConfigGetFonts(config_.get(), FcSetSystem);
    const Owned<FcPattern, FcPatternDestroy> wanted(
        FcNameParse(fc_text("DejaVu Sans Mono,Unifont,monospace")));
    if (installed == nullptr || installed->nfont == 0 || !wanted) return;
    FcConfigSubstitute(config_.get(), wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultMatch;
    fonts_.reset(FcFontSort(config_.get(), wanted.get(), FcFalse, nullptr, &result));
  }

  std::optional<FontGlyph> render(char32_t character, bool wide) {
    for (int at = 0; fonts_ && at < fonts_->nfont; ++at) {
      FcCharSet* coverage = nullptr;
      if (FcPatternGetCharSet(fonts_->fonts[at], FC_CHARSET, 0, &coverage) != FcResultMatch ||
          FcCharSetHasChar(coverage, character) == FcFalse) {
        continue;
      }
      if (FT_Face face = open(fonts_->fonts[at])) {
        if (auto glyph = render_from(face, character, wide)) return glyph;
      }
    }
    return std::nullopt;
  }

 private:
  struct OpenFace {
    const FcPattern* font;
    Owned<FT_FaceRec, FT_Done_Face> face;
  };

  FT_Face open(const FcPattern* font) {
    if (const auto known = std::ranges::find(faces_, font, &OpenFace::font); known != faces_.end()) {
      faces_.splice(faces_.begin(), faces_, known);
      return known->face.get();
    }
    FcChar8* file = nullptr;
    int index = 0;
    FT_Face face = nullptr;
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    if (FcPatternGetString(font, FC_FILE, 0, &file) != FcResultMatch ||
        FT_New_Face(freetype_.get(), reinterpret_cast<const char*>(file), index, &face) != 0) {
      return nullptr;
    }
    if (faces_.size() == most_open_faces) faces_.pop_back();
    faces_.push_front({font, Owned<FT_FaceRec, FT_Done_Face>(face)});
    return face;
  }

  Owned<FcConfig, FcConfigDestroy> config_;
  Owned<FT_LibraryRec_, FT_Done_FreeType> freetype_;
  /// The best first.
  Owned<FcFontSet, FcFontSetDestroy> fonts_;
  /// The latest used first.
  std::list<OpenFace> faces_;
};

SystemFonts::SystemFonts() = default;
SystemFonts::~SystemFonts() = default;

std::optional<FontGlyph> SystemFonts::render(char32_t character, bool wide) {
  if (!library_) library_ = std::make_unique<Library>();
  return library_->render(character, wide);
}

}  // namespace centronics
