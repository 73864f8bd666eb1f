# Compiles the sources for a target whose libraries are not here, so that nothing can be linked.
# shellcheck shell=bash
# shellcheck source=scripts/support/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Debian 12's qpdf has a header that libc++ refuses as C++20, so Debian 13's headers go in $build_dir/include.
take_newer_qpdf() {
  mkdir -p "$build_dir/include"
  if pkg-config --atleast-version=12 libqpdf; then
    ln -sfn /usr/include/qpdf "$build_dir/include/qpdf"
  elif [[ ! -d $build_dir/qpdf ]]; then
    "$source_dir/scripts/install-deps" extract
    mmdebstrap --quiet --mode=chrootless --variant=extract --include=libqpdf-dev trixie "$build_dir/qpdf" \
      "deb $(debian_mirror) trixie main"
    ln -sfn "$build_dir/qpdf/usr/include/qpdf" "$build_dir/include/qpdf"
  fi
}

# compile_sources SKIPPED COMPILER... takes each source of the build in $build_dir, with its definitions and its
# folders of headers, unless its name matches the pattern SKIPPED.
compile_sources() {
  local commands command
  take_newer_qpdf
  mapfile -t commands < <(ninja -C "$build_dir" -t commands all | grep -E ' -c [^ ]+\.cpp$' | grep -vE "$1")
  ((${#commands[@]} > 0)) || die "Ninja names no source in $build_dir."
  for command in "${commands[@]}"; do
    printf '%q ' "${@:2}" -isystem "$build_dir/include" -std=c++20 -O0 -g0 -Wall -Wextra -Werror \
      -Wno-missing-field-initializers
    grep -oE -- ' (-[DI][^ ]+|-isystem [^ ]+|-o [^ ]+ -c [^ ]+$)' <<<"$command" | tr -d '\n'
    printf '\0'
  done | (cd "$build_dir" && xargs -0 -n 1 -P "$processors" sh -c) || die "Some sources do not compile."
  echo "${#commands[@]} sources compile. None was linked or run."
}
