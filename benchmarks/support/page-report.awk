# Reads the lines of score-page.sh. Prints a Markdown table, and writes the HTML sheet to the file that `sheet` names.

BEGIN {
  way_count = split("stock 351 draft 353 350", ways)
  split("Stock method|351|351, Draft|353|350", titles, "|")
}

$2 == "limit" { pages[++page_count] = $1 }

{
  seconds[$1, $2] = $3
  seconds["All", $2] += $3
  if ($2 == "limit") next
  share[$1, $2] = $5 > 0 ? $4 / $5 : 1
  share_sum[$2] += share[$1, $2]
  slowest[$2] += $6
}

# Rounded down, so that 100% means every word.
function result(page, way) {
  return sprintf("%.0f s, %d%%", seconds[page, way], 100 * share[page, way] + 1e-9)
}

function print_row(page, label,    row, w) {
  row = sprintf("| %s | %.0f s |", label, seconds[page, "limit"])
  for (w = 1; w <= way_count; w++) row = row " " result(page, ways[w]) " |"
  print row
}

function speed(way) {
  return sprintf(" %.1f × |", seconds["All", "stock"] / seconds["All", way])
}

function print_table(    heading, rule, speeds, worst, p, w) {
  heading = "| Page | Limit |"
  rule = "|---|---|"
  speeds = "| Speed against stock |" speed("limit")
  worst = "| The same, with the least favourable timing | |"
  for (w = 1; w <= way_count; w++) {
    heading = heading " " titles[w] " |"
    rule = rule "---|"
    speeds = speeds speed(ways[w])
    worst = worst sprintf(" %.1f × |", slowest["stock"] / slowest[ways[w]])
    share["All", ways[w]] = share_sum[ways[w]] / page_count
  }
  print heading "\n" rule
  for (p = 1; p <= page_count; p++) print_row(pages[p], "`" pages[p] "`")
  print_row("All", "Total time, mean legibility")
  print speeds "\n" worst
}

function write_figure(picture, caption) {
  printf "<figure><figcaption>%s</figcaption><a href=\"%s\"><img src=\"%s\" alt=\"\"></a></figure>\n",
    caption, picture, picture >sheet
}

function write_sheet(    p, w) {
  print "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Sources and paper</title>" >sheet
  print "<style>body { font-family: sans-serif; background: #ddd } div { display: flex; overflow-x: auto }" >sheet
  print "figure { flex: 0 0 32%; margin: 0 1% 0 0 } img { width: 100% }</style>" >sheet
  print "<p>Modelled time, and words legible. Each row scrolls sideways, and each picture opens at full size." >sheet
  for (p = 1; p <= page_count; p++) {
    print "<h2>" pages[p] "</h2>\n<div>" >sheet
    write_figure(pages[p] ".source.png", "Source")
    # The stock method goes last, to leave the driver's paper beside the source.
    for (w = 2; w <= way_count; w++) write_paper(pages[p], w)
    write_paper(pages[p], 1)
    print "</div>" >sheet
  }
}

function write_paper(page, w) {
  write_figure(page "." ways[w] ".png", titles[w] ": " result(page, ways[w]))
}

END {
  print_table()
  write_sheet()
}
