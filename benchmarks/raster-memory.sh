#!/usr/bin/env bash
# Peak memory of rastertocentronics on 100 text pages and on 1,000.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

echo "Peak resident memory of rastertocentronics"
for resolution in "$default_resolution" 66x72dpi; do
  make_text_raster "$resolution"
  for pages in 100 1000; do
    peak=$(repeated "$resolution.ras" $((pages / 100)) |
      PPD=$ppd peak_kib "$BUILD_DIR/bin/rastertocentronics" 1 user title 1 "Resolution=$resolution")
    printf '%-10s %5d pages %7d KiB\n' "$resolution" "$pages" "$peak"
  done
done
