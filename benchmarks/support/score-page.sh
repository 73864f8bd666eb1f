#!/usr/bin/env bash
# Prints one PDF in each of the ways that pages.sh compares, and scores the paper.
#
#   score-page.sh FOLDER PDF
#
# It leaves pictures in FOLDER, and PAGE.scores in the current folder: a line for each way, with the page, the way, the
# modelled seconds, the words legible, the words in all, and the seconds under the least favourable timing. The way "limit"
# has only seconds.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/common.sh"

folder=$1 pdf=$2
page=$(basename "$pdf" .pdf)
page=${page//[^[:alnum:]._-]/-}
# 351 manual, 9.1.
rated_characters_per_second=200 slew_inches_per_second=8
form_inches=11
# Scattered text, and one block of rows. Each misses whole pages that the other reads, so the better counts.
tesseract_modes=(11 6)

# The printers have ' for ’ and - for a dash. A bullet is no word, and iconv would make it the letter o.
ascii_words() {
  sed 's/•/ /g' | LC_ALL=C.UTF-8 iconv -f UTF-8 -t ASCII//TRANSLIT | tr -s '[:space:]|' '\n'
}

# run_tesseract PICTURE MODE. The blur, of a third of a dot, joins dots into strokes as the eye does.
run_tesseract() {
  mogrify -format pgm -colorspace Gray -blur 0x0.8 "$1"
  OMP_THREAD_LIMIT=1 quietly tesseract "${1%.png}.pgm" stdout --psm "$2" -l eng
}

# recognise PICTURE MODE prints what Tesseract reads. That takes most of the time, so readings are kept by a digest.
recognise() {
  local reading
  reading=$folder/readings/$({ tesseract --version && declare -f run_tesseract && cat "$1"; } | sha256sum | cut -c -32)-$2
  if [[ ! -f $reading ]]; then
    run_tesseract "$@" >"$reading.$$"
    mv "$reading.$$" "$reading"
  fi
  cat "$reading"
}

count_legible() {
  ascii_words <"$1" | awk -f "$support_dir/legible.awk" "$page.words" -
}

# score WAY MODEL takes the printer-ready bytes on its input.
score() {
  local name=$page.$1 times legible words mode found
  cat >"$name.prn"
  times=$("$BUILD_DIR/bin/read_paper" "$2" "$orientation" "$name")
  read -r legible words < <(count_legible "$name.typed")
  for mode in "${tesseract_modes[@]}"; do
    ((legible < words)) || break
    recognise "$name.dots.png" "$mode" | cat "$name.typed" - >"$name.read"
    read -r found words < <(count_legible "$name.read")
    legible=$((found > legible ? found : legible))
  done
  mv "$name.png" "$folder"
  echo "$page $1 ${times% *} $legible $words ${times#* }"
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
  characters=$(LC_ALL=C.UTF-8 wc -m <"$page.text")
  limit=$(awk "BEGIN { print $characters / $rated_characters_per_second + $form_inches / $slew_inches_per_second }")
  echo "$page limit $limit"
  stock_bytes | score stock 351
  driver_bytes 351 | score 351 351
  driver_bytes 351 -o cupsPrintQuality=Draft | score draft 351
  driver_bytes 353 | score 353 353
  driver_bytes 350 | score 350 350
} >"$page.scores"
