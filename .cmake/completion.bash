# Completion for nestor and nestor-check. Commands, options and formats are read from --help.
_nestor() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local help=("${COMP_WORDS[0]}" --help) choices=""
  if [[ ${COMP_WORDS[0]} != *nestor-check ]] && ((COMP_CWORD > 1)); then
    help=("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help)
  fi

  if [[ $previous == --logic || $previous == -l ]]; then
    choices="$("${COMP_WORDS[0]%-check}" logics 2>/dev/null | sed '1d; s/ .*//') IS4 IS5"
  elif [[ $previous == --notation ]]; then
    choices="standard prior epistemic deontic rocq"
  elif [[ $previous == --engine ]]; then
    choices="fast reference"
  elif [[ $previous == --format ]]; then
    choices=$("${help[@]}" 2>/dev/null | sed -n 's/(default)\| or\b\|[,.]//g; s/.*--format FORMAT//p')
  elif [[ $word == -* ]]; then
    choices=$("${help[@]}" 2>/dev/null | grep -E '^ +-' | grep -oE -- '--[a-z-]+')
  elif [[ ${COMP_WORDS[0]} != *nestor-check ]] && ((COMP_CWORD == 1)); then
    choices=$("${help[@]}" | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _nestor nestor nestor-check
