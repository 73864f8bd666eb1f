# Compiles the sources for a target whose libraries are not here, so that nothing can be linked.
# shellcheck shell=bash
# shellcheck source=scripts/support/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# compile_sources SKIPPED COMPILER... takes each source of the build in $build_dir, with its definitions and its
# folders of headers, unless its name matches the pattern SKIPPED.
compile_sources() {
  local commands command
  mapfile -t commands < <(ninja -C "$build_dir" -t commands all | grep -E ' -c [^ ]+\.cpp$' | grep -vE "$1")
  ((${#commands[@]} > 0)) || die "Ninja names no source in $build_dir."
  for command in "${commands[@]}"; do
    printf '%q ' "${@:2}" -std=c++20 -O0 -g0 -Wall -Wextra -Werror -Wno-missing-field-initializers
    grep -oE -- ' (-[DI][^ ]+|-isystem [^ ]+|-o [^ ]+ -c [^ ]+$)' <<<"$command" | tr -d '\n'
    printf '\0'
  done | (cd "$build_dir" && xargs -0 -n 1 -P "$processors" sh -c) || die "Some sources do not compile."
  echo "${#commands[@]} sources compile. None was linked or run."
}
