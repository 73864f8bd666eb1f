#!/usr/bin/env bash
# Modelled print time and legibility of the PDFs in pages/, beside the stock method's, as a Markdown table.
# PAGES names another folder of one-page PDFs, by its full path. JOBS is how many are scored at once.
set -euo pipefail
# shellcheck source=benchmarks/support/common.sh
source "$(dirname "$0")/support/common.sh"

folder=$BUILD_DIR/benchmark-pages
mkdir -p "$folder/readings" scores
cd scores

printf '%s\0' "${PAGES:-$pages_dir}"/*.pdf |
  xargs -0 -n 1 -P "${JOBS:-$(getconf _NPROCESSORS_ONLN)}" bash "$support_dir/score-page.sh" "$folder"
awk -v sheet="$folder/index.html" -f "$support_dir/page-report.awk" ./*.scores
printf '\nEach source is beside its paper in %s\n' "$folder/index.html"
