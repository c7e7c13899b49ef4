# Tab completion for @NAME@. With nothing to offer, bash completes file names.
function _complete_@NAME@ {
  local __rune_word
  COMPREPLY=()
  while IFS= read -r __rune_word; do
    [ -z "$__rune_word" ] || COMPREPLY[${#COMPREPLY[@]}]=$__rune_word
  done <<< "$(command @CALL@ __complete bash "${COMP_LINE:0:$COMP_POINT}" "${2-}" 2>/dev/null </dev/null)"
}
complete -o default -F _complete_@NAME@ @NAME@
