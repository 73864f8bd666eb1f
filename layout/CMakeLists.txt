centronics_library(characters
  SOURCES charset.cpp composer.cpp decoder.cpp survey.cpp transliterate.cpp utf8.cpp
  USES Iconv::Iconv PkgConfig::UTF8PROC PkgConfig::FREETYPE PkgConfig::FONTCONFIG ZLIB::ZLIB)
