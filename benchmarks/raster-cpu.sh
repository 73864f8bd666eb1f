#!/usr/bin/env bash
# CPU time of rastertocentronics on text pages and on those in pages/, beside CUPS's rastertoepson on the same.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

rounds=5
# FILTER:RESOLUTION
cases=(rastertoepson:60x72dpi rastertoepson:120x72dpi rastertocentronics:66x72dpi "rastertocentronics:$default_resolution")
declare -A programs=([rastertoepson]=$cups_filters/rastertoepson [rastertocentronics]=$BUILD_DIR/bin/rastertocentronics)
# CUPS's own 9-pin driver asks for one bit a dot, so Ghostscript does its dithering, and is not timed.
declare -A ppds=([rastertoepson]=stock/epson9.ppd [rastertocentronics]=$ppd)
office_pdfs=("$pages_dir"/*.pdf)
# About as many pages as the text has, so that starting a filter weighs the same in both.
office_repeats=$((100 / ${#office_pdfs[@]}))
declare -A page_counts=([text]=100 [office]=$((office_repeats * ${#office_pdfs[@]})))

# draw CASE PDF
draw() {
  PPD=${ppds[${1%:*}]} quietly "$cups_filters/gstoraster" 1 user title 1 "PageSize=Letter Resolution=${1#*:}" "$2"
}

# milliseconds_a_page DOCUMENT CASE
milliseconds_a_page() {
  median "$1-$2.times" | awk -v pages="${page_counts[$1]}" '{ printf "%.1f", 1000 * $1 / pages }'
}

ppdc -d stock "$cups_datadir/drv/sample.drv"
make_text_pdf
pdfunite "${office_pdfs[@]}" office.pdf
for case in "${cases[@]}"; do
  draw "$case" text.pdf >"text-$case.ras"
  draw "$case" office.pdf >once.ras
  repeated once.ras "$office_repeats" >"office-$case.ras"
done

# The filters take turns, so that a busy spell on the machine falls on all of them.
for ((round = 0; round < rounds; round++)); do
  for document in text office; do
    for case in "${cases[@]}"; do
      PPD=${ppds[${case%:*}]} cpu_seconds "${programs[${case%:*}]}" 1 user title 1 "Resolution=${case#*:}" \
        <"$document-$case.ras" >>"$document-$case.times"
    done
  done
done
rm text-*.ras office-*.ras once.ras

printf 'CPU milliseconds a page, median of %d runs\n\n' "$rounds"
printf '| Filter | Raster | Text pages | Office pages |\n|---|---|---|---|\n'
for case in "${cases[@]}"; do
  echo "| \`${case%:*}\` | ${case#*:} | $(milliseconds_a_page text "$case") | $(milliseconds_a_page office "$case") |"
done
