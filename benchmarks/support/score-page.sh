#!/usr/bin/env bash
# Prints one PDF in each of the ways that pages.sh compares, and scores the paper.
#
#   score-page.sh FOLDER PDF
#
# It leaves pictures in FOLDER, and PAGE.scores in the current folder: a line for each way, with the page, the way, the
# modelled seconds, the words legible and the words in all.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/common.sh"

folder=$1 pdf=$2
page=$(basename "$pdf" .pdf)
# 351 manual, 9.1.
rated_characters_per_second=200 slew_inches_per_second=8
form_inches=11

# The printers have ' for ’ and - for a dash, and so has Tesseract as often as not.
ascii_words() {
  LC_ALL=C.UTF-8 iconv -f UTF-8 -t ASCII//TRANSLIT | tr -s '[:space:]|' '\n'
}

# The blur, of a third of a dot, joins dots into strokes as the eye does. Mode 6 reads rows right across the page.
run_tesseract() {
  mogrify -colorspace Gray -blur 0x0.8 "$1"
  OMP_THREAD_LIMIT=1 quietly tesseract "$1" stdout --psm 6 -l eng
}

# recognise PICTURE prints what Tesseract reads. That takes most of the time, so readings are kept by a digest.
recognise() {
  local reading
  reading=$folder/readings/$({ tesseract --version && declare -f run_tesseract && cat "$1"; } | sha256sum | cut -c -32)
  if [[ ! -f $reading ]]; then
    run_tesseract "$1" >"$reading.$$"
    mv "$reading.$$" "$reading"
  fi
  cat "$reading"
}

count_legible() {
  ascii_words <"$1" | awk -f "$support_dir/legible.awk" "$page.words" -
}

# score WAY MODEL takes the printer-ready bytes on its input.
score() {
  local name=$page.$1 seconds legible words
  cat >"$name.prn"
  seconds=$("$BUILD_DIR/bin/read_paper" "$2" "$orientation" "$name")
  read -r legible words < <(count_legible "$name.typed")
  if ((legible < words)); then
    recognise "$name.dots.png" | cat "$name.typed" - >"$name.read"
    read -r legible words < <(count_legible "$name.read")
  fi
  mv "$name.png" "$folder"
  echo "$page $1 $seconds $legible $words"
}

# Ghostscript fits the page to the form, turning it if need be, and dithers it, as it does for the stock driver.
stock_bytes() {
  gs -q -dSAFER -sDEVICE=pbm -r66x72 -sPAPERSIZE=letter -dFIXEDMEDIA -dPDFFitPage -o - "$pdf" |
    "$BUILD_DIR/bin/stock_method"
}

# driver_bytes MODEL [OPTION]...
driver_bytes() {
  "$BUILD_DIR/bin/centronics" convert --model "$@" "$pdf"
}

orientation=$(pdfinfo "$pdf" | awk '/^Page size:/ { print ($3 > $5 ? "landscape" : "upright") }')
pdftoppm -r 100 -png -singlefile "$pdf" "$folder/$page.source"
# This form lists the words as they stand on the page, where plain text would join those that are hyphenated.
pdftotext -tsv "$pdf" - | awk -F '\t' '$1 == 5 { print $12 }' >"$page.text"
ascii_words <"$page.text" >"$page.words"

{
  # Each word's line end stands for the space after it.
  LC_ALL=C.UTF-8 wc -m <"$page.text" |
    awk -v page="$page" "{ print page, \"limit\", \$1 / $rated_characters_per_second + $form_inches / $slew_inches_per_second }"
  stock_bytes | score stock 351
  driver_bytes 351 | score 351 351
  driver_bytes 351 -o cupsPrintQuality=Draft | score draft 351
  driver_bytes 353 | score 353 353
  driver_bytes 350 | score 350 350
} >"$page.scores"
