#include "encoder/passes.h"

#include <algorithm>
#include <stdexcept>

namespace centronics {

std::span<const TextRun> runs_between(const Page& page, Steps top, Steps bottom) {
  const auto first = std::ranges::lower_bound(page.runs, top, {}, &TextRun::y);
  return {first,
          std::find_if(first, page.runs.end(), [bottom](const TextRun& run) { return run.y >= bottom; })};
}

std::vector<Pass> plan_passes(std::span<const TextRun> runs, const PrintSettings& settings) {
  std::vector<Pass> passes;
  if (runs.size() == 1) passes.push_back({runs.front().country, {runs.data()}});
  if (runs.size() <= 1) return passes;
  std::vector<const TextRun*> ordered;
  ordered.reserve(runs.size());
  for (const TextRun& run : runs) ordered.push_back(&run);
  std::ranges::sort(ordered,
                    [](const TextRun* a, const TextRun* b) { return a->x != b->x ? a->x < b->x : a < b; });

  for (const TextRun* run : ordered) {
    auto pass = std::ranges::find_if(passes, [&](const Pass& candidate) {
      const TextRun& last = *candidate.runs.back();
      return last.x + last.width <= run->x &&
             (settings.model->type.mixed_pitches || last.pitch == run->pitch) &&
             (candidate.country == Country::any || run->country == Country::any ||
              candidate.country == run->country);
    });
    if (pass == passes.end()) pass = passes.emplace(pass);
    pass->runs.push_back(run);
    if (run->country != Country::any) pass->country = run->country;
  }
  if (passes.size() > 1 && !settings.can_overprint())
    throw std::logic_error("A line needs more passes than the printer can make.");
  return passes;
}

void append_codes(std::string& bytes, const TextRun& run) {
  const std::size_t start = bytes.size();
  bytes += run.codes;
  for (char& code : std::span(bytes).subspan(start)) code = code >= ' ' && code <= '~' ? code : '?';
}

std::string spaced_out(const Pass& pass) {
  std::string line;
  for (const TextRun* run : pass.runs) {
    line.resize(std::max<std::size_t>(line.size(), run->x.rounded(run->pitch)), ' ');
    append_codes(line, *run);
  }
  return line;
}

}  // namespace centronics
