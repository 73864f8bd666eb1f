# shellcheck shell=bash
# Bash completion for centronics. The program itself gives the words; with none, bash completes a file's name.

_centronics() {
  local line=${COMP_LINE:0:COMP_POINT} words word cut
  # Not COMP_WORDS, which is also split at = and :.
  read -ra words <<<"$line"
  if [[ $line == *[[:space:]] ]]; then words+=(""); fi
  word=${words[${#words[@]} - 1]}
  # Bash replaces only what follows the last of those.
  cut=${word%"${word##*[=:]}"}
  COMPREPLY=()
  while IFS= read -r word; do
    COMPREPLY+=("${word#"$cut"}")
    if [[ $word == *= ]]; then compopt -o nospace 2>/dev/null; fi
  done < <("$1" --complete "${words[@]:1}" 2>/dev/null)
}

complete -o default -F _centronics centronics
