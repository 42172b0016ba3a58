# Completion for nestor and nestor-check. Commands, options and formats are read from --help.
_nestor() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local help=("${COMP_WORDS[0]}" --help) choices=""
  if [[ ${COMP_WORDS[0]} != *nestor-check ]] && ((COMP_CWORD > 1)); then
    help=("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help)
  fi

  if [[ $previous == --logic || $previous == -l ]]; then
    choices="IKt IKtD IKtB IKtT IKtDB IKtTB IKt4 IKt5 IKtD4 IKtD5 IKt45 IKtD45 IKtB4 IKtT4 IKtTB4"
    choices+=" CK K KD KB KT KDB KTB K4 K5 KD4 KD5 K45 KD45 KB4 S4 S5"
    [[ ${COMP_WORDS[0]} == *nestor-check ]] || choices+=" IS4 IS5 IPC"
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
