#!/usr/bin/env bash
# CPU time of rastertocentronics on 100 text pages, beside CUPS's rastertoepson on the same pages.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

rounds=5
resolutions=("$default_resolution" 66x72dpi)
epson_resolutions=(60x72dpi 120x72dpi)

# CUPS's own 9-pin driver asks for one bit a dot, so Ghostscript does its dithering, and is not timed.
ppdc -d stock "$cups_datadir/drv/sample.drv"
make_text_pdf
for resolution in "${epson_resolutions[@]}"; do
  PPD=stock/epson9.ppd quietly "$cups_filters/gstoraster" 1 user title 1 \
    "PageSize=Letter Resolution=$resolution" text.pdf >"epson-$resolution.ras"
done
for resolution in "${resolutions[@]}"; do make_text_raster "$resolution"; done

# The filters take turns, so that a busy spell on the machine falls on all of them.
for ((round = 0; round < rounds; round++)); do
  for resolution in "${epson_resolutions[@]}"; do
    PPD=stock/epson9.ppd cpu_seconds "$cups_filters/rastertoepson" 1 user title 1 "" \
      <"epson-$resolution.ras" >>"rastertoepson-$resolution.times"
  done
  for resolution in "${resolutions[@]}"; do
    PPD=$ppd cpu_seconds "$BUILD_DIR/bin/rastertocentronics" 1 user title 1 "Resolution=$resolution" \
      <"$resolution.ras" >>"rastertocentronics-$resolution.times"
  done
done

echo "CPU seconds for 100 pages, median of $rounds runs"
report() { printf '%-20s %-10s %s\n' "$1" "$2" "$(median "$1-$2.times")"; }
for resolution in "${epson_resolutions[@]}"; do report rastertoepson "$resolution"; done
for resolution in "${resolutions[@]}"; do report rastertocentronics "$resolution"; done
