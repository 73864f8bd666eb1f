#pragma once

#include <algorithm>
#include <array>
#include <string_view>

// The 350's high-density font, as the strokes of a pen one dot wide.
//
// A point is two hexadecimal digits: a column from 0 to c, and a row from 0 to f. Capitals start on row 0 and
// small letters on row 4, and both stand on row c. A stroke starts at a point; "-" and a point draws a line,
// and "~" and two points a curve that bends towards the first and ends at the second.
namespace centronics::dense_strokes {

struct Shape {
  unsigned char code;
  std::string_view strokes;
};

// clang-format off
inline constexpr auto shapes = std::to_array<Shape>({
    {'!', "60-68 6b-6c"}, {'"', "30-34 90-94"}, {'#', "41-2b a1-8b 04-c4 08-c8"},
    {'$', "b3~a161~1114~1666~b6b9~bb6b~2b19 60-6d"},
    {'%', "b0-1c 20~0002~0424~4442~4020 a8~888a~8cac~ccca~c8a8"}, {'&', "cc-34~1050~9074-18~0c4c~8cb7"},
    {'\'', "60-64"}, {'(', "90~379e"}, {')', "30~973e"}, {'*', "62-6a 14-b8 b4-18"}, {'+', "62-6a 06-c6"},
    {',', "5b-7b 5c-7c~7e4f"}, {'-', "27-a7"}, {'.', "5b-7b 5c-7c"}, {'/', "b0-1d"},
    {'0', "60~2026~2c6c~aca6~a060"}, {'1', "22~5160-6c 2c-ac"}, {'2', "13~1060~b0b3~b567~191c-bc"},
    {'3', "12~2060~b0b3~b555~b5b9~bc6c~2c1a"}, {'4', "9c-90-09-c9"}, {'5', "a0-20-15~4464~b4b8~bc6c~2c1a"},
    {'6', "90~1017-18~1c6c~bcb8~b565~2518"}, {'7', "10-b0~565c"},
    {'8', "60~2022~2565~a5a2~a060 65~1519~1c6c~bcb9~b565"}, {'9', "3c~bcb5-b4~b060~1014~1767~a7b4"},
    {':', "54-74 55-75 5b-7b 5c-7c"}, {';', "54-74 55-75 5b-7b 5c-7c~7e4f"}, {'<', "b2-16-ba"},
    {'=', "04-c4 08-c8"}, {'>', "12-b6-1a"}, {'?', "13~1060~b0b3~b566-68 6b-6c"},
    {'@', "bb~9c6c~0c06~0060~c0c5~c8a8-88-83 84~4346~4988"}, {'A', "0c-60-cc 28-a8"},
    {'B', "00-70~b0b3~b676-26 76~c6c9~cc7c-0c 20-2c"}, {'C', "c3~b060~0006~0c6c~bcc9"},
    {'D', "00-60~c0c6~cc6c-0c 20-2c"}, {'E', "c2-c0-00 20-2c 0c-cc-ca 26-86"},
    {'F', "c2-c0-00 20-2c 0c-6c 26-86"}, {'G', "c2~a060~0006~0c6c~accb-c7-87"}, {'H', "00-0c c0-cc 06-c6"},
    {'I', "20-a0 60-6c 2c-ac"}, {'J', "40-c0 a0-a8~ac5c~0c08"}, {'K', "10-1c b0-17 55-cc"},
    {'L', "00-60 20-2c 0c-cc-c9"}, {'M', "0c-00-68-c0-cc"}, {'N', "0c-00-cc-c0"},
    {'O', "60~0006~0c6c~ccc6~c060"}, {'P', "00-70~c0c3~c777-27 20-2c 0c-6c"},
    {'Q', "60~0006~0c6c~ccc6~c060 79-ce"}, {'R', "00-70~b0b3~b676-26 20-2c 0c-4c 76-cc"},
    {'S', "b2~a060~1013~1566~c7c9~cc6c~1c0a"}, {'T', "02-00-c0-c2 60-6c 4c-8c"}, {'U', "00-08~0c6c~ccc8-c0"},
    {'V', "00-6c-c0"}, {'W', "00-2c-64-ac-c0"}, {'X', "00-cc c0-0c"}, {'Y', "00-67-c0 67-6c 4c-8c"},
    {'Z', "12-10-b0-1c-bc-ba"}, {'[', "a0-40-4e-ae"}, {'\\', "10-bd"}, {']', "20-80-8e-2e"},
    {'^', "24-60-a4"}, {'_', "0f-cf"}, {'`', "40-83"}, {'a', "25~3464~a4a7-ac-cc a8-58~181a~1c4c~8caa"},
    {'b', "00-20-2c 26~4474~c4c8~cc7c~4c2a"}, {'c', "b6~a464~1418~1c6c~9cbb"},
    {'d', "80-a0-ac-cc a6~8454~0408~0c5c~8caa"}, {'e', "18-b8~b464~1418~1c6c~9cbb"},
    {'f', "b1~a080~5053-5c 14-b4 1c-9c"}, {'g', "c4-a4-ac~af5f-2f a6~8454~0407~0b5b~8ba9"},
    {'h', "00-20-2c 26~4474~b4b7-bc"}, {'i', "60-61 24-64-6c 2c-ac"}, {'j', "80-81 34-84-8c~8f4f-2f"},
    {'k', "00-20-2c a4-29 57-bc"}, {'l', "20-60-6c 2c-ac"}, {'m', "04-0c 06~2444~6466-6c 66~84a4~c4c6-cc"},
    {'n', "04-24-2c 26~4474~b4b7-bc"}, {'o', "64~1418~1c6c~bcb8~b464"},
    {'p', "04-24-2f 26~4474~c4c8~cc7c~4c2a"}, {'q', "c4-a4-af a6~8454~0408~0c5c~8caa"},
    {'r', "04-44-4c 0c-8c 47~6494~b4c5"}, {'s', "a5~9464~2426~2768~b8ba~bc6c~2c1b"},
    {'t', "41-49~4c8c~acbb 04-a4"}, {'u', "14-19~1c5c~8caa a4-ac-cc"}, {'v', "14-6c-b4"},
    {'w', "04-3c-66-9c-c4"}, {'x', "14-bc b4-1c"}, {'y', "14-6c b4-6c~5f2f-1f"}, {'z', "14-b4-1c-bc"},
    {'{', "a0~6063~6727~676b~6eae"}, {'|', "60-6f"}, {'}', "20~6063~67a7~676b~6e2e"}, {'~', "07~3366~99c5"},
    {0xA1, "63-64 67-6f"}, {0xA2, "a5~9363~1317~1b6b~9ba9 61-6d"}, {0xA3, "b2~a070~4043-49~4c1c-cc 16-96"},
    {0xA4, "64~3437~3a6a~9a97~9464 13-35 b3-95 1b-39 bb-99"}, {0xA5, "00-66-c0 66-6c 27-a7 2a-aa"},
    {0xA6, "60-65 69-6e"}, {0xA7, "a1~9060~2022~2465~b7b9~ba9a 34~1416~1869~aaac~ae6e~3e2d"},
    {0xA8, "30-31 90-91"}, {0xA9, "60~0006~0c6c~ccc6~c060 84~4346~4988"},
    {0xAA, "30-60~9092-96 93-53~2324~2696 29-a9"}, {0xAB, "64-18-6c b4-68-bc"}, {0xAC, "06-c6-c9"},
    {0xAD, "27-a7"}, {0xAE, "60~0006~0c6c~ccc6~c060 49-43~9385-46 66-89"}, {0xAF, "00-c0"},
    {0xB0, "60~3032~3565~9592~9060"}, {0xB1, "61-69 05-c5 0c-cc"}, {0xB2, "31~4060~9092~9336-96"},
    {0xB3, "30-90-53~9395~9636"}, {0xB4, "80-43"}, {0xB5, "1f-14 19~1c5c~8caa a4-ac-cc"},
    {0xB6, "7e-70 be-b0-50~0003~0777"}, {0xB7, "56-76 57-77"}, {0xB8, "6c-6d~9e4f"}, {0xB9, "41-60-66 46-86"},
    {0xBA, "60~2023~2666~a6a3~a060 29-a9"}, {0xBB, "14-68-1c 64-b8-6c"}, {0xBC, "11-30-35 b1-1b ad-a7-5b-cb"},
    {0xBD, "11-30-35 b1-1b 88~c6c9-7d-cd"}, {0xBE, "00-40-22~6415 b1-1b ad-a7-5b-cb"},
    {0xBF, "63-64 67-69~1a1c~1f6f~bfbc"}, {0xC6, "0c-60-c0 70-7c-cc 76-b6 28-78"},
    {0xD0, "00-60~c0c6~cc6c-0c 20-2c 06-66"}, {0xD7, "23-a9 a3-29"}, {0xD8, "60~0006~0c6c~ccc6~c060 c0-0c"},
    {0xDE, "20-2c 23-73~c3c6~c979-29"}, {0xDF, "1c-13~1050~a0a3~a555~c5c9~cc5c"},
    {0xE6, "14-44~6466-6a~6c9c-cc 68-38~080a~0c3c~6c6a 68-c8~c494~6466"},
    {0xF0, "30~b2b8~bc6c~1c18~1565~a5b8 43-a0"}, {0xF7, "62-63 06-c6 69-6a"},
    {0xF8, "64~1418~1c6c~bcb8~b464 c3-0d"}, {0xFE, "00-20-2f 26~4474~c4c8~cc7c~4c2a"},
});
// clang-format on

/// Empty for a blank, and for a letter that is among the `accented`.
inline std::string_view of(unsigned char code) {
  const auto* found = std::ranges::find(shapes, code, &Shape::code);
  return found == shapes.end() ? "" : found->strokes;
}

inline constexpr std::string_view dotless_i = "24-64-6c 2c-ac";
inline constexpr std::string_view grave = "30-72";
inline constexpr std::string_view acute = "90-52";
inline constexpr std::string_view circumflex = "22-60-a2";
inline constexpr std::string_view tilde = "11~3061~92b0";
inline constexpr std::string_view diaeresis = "30-31 90-91";
inline constexpr std::string_view ring = "60~3041~6281~9060";
inline constexpr std::string_view cedilla = "6c-6d~9e4f";

struct Accented {
  unsigned char code;
  unsigned char base;
  std::string_view accent;
};

// clang-format off
inline constexpr auto accented = std::to_array<Accented>({
    {0xC0, 'A', grave}, {0xC1, 'A', acute}, {0xC2, 'A', circumflex}, {0xC3, 'A', tilde},
    {0xC4, 'A', diaeresis}, {0xC5, 'A', ring}, {0xC7, 'C', cedilla}, {0xC8, 'E', grave}, {0xC9, 'E', acute},
    {0xCA, 'E', circumflex}, {0xCB, 'E', diaeresis}, {0xCC, 'I', grave}, {0xCD, 'I', acute},
    {0xCE, 'I', circumflex}, {0xCF, 'I', diaeresis}, {0xD1, 'N', tilde}, {0xD2, 'O', grave},
    {0xD3, 'O', acute}, {0xD4, 'O', circumflex}, {0xD5, 'O', tilde}, {0xD6, 'O', diaeresis},
    {0xD9, 'U', grave}, {0xDA, 'U', acute}, {0xDB, 'U', circumflex}, {0xDC, 'U', diaeresis},
    {0xDD, 'Y', acute}, {0xE0, 'a', grave}, {0xE1, 'a', acute}, {0xE2, 'a', circumflex}, {0xE3, 'a', tilde},
    {0xE4, 'a', diaeresis}, {0xE5, 'a', ring}, {0xE7, 'c', cedilla}, {0xE8, 'e', grave}, {0xE9, 'e', acute},
    {0xEA, 'e', circumflex}, {0xEB, 'e', diaeresis}, {0xEC, 'i', grave}, {0xED, 'i', acute},
    {0xEE, 'i', circumflex}, {0xEF, 'i', diaeresis}, {0xF1, 'n', tilde}, {0xF2, 'o', grave},
    {0xF3, 'o', acute}, {0xF4, 'o', circumflex}, {0xF5, 'o', tilde}, {0xF6, 'o', diaeresis},
    {0xF9, 'u', grave}, {0xFA, 'u', acute}, {0xFB, 'u', circumflex}, {0xFC, 'u', diaeresis},
    {0xFD, 'y', acute}, {0xFF, 'y', diaeresis},
});
// clang-format on

}  // namespace centronics::dense_strokes
