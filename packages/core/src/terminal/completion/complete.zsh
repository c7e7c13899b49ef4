# Tab completion for @NAME@. With nothing to offer, zsh completes file names.
function _complete_@NAME@ {
  local -a __rune_found
  __rune_found=(${(f)"$(command @CALL@ __complete zsh "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null </dev/null)"})
  if (( $#__rune_found )); then _describe @NAME@ __rune_found; else _files; fi
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i; }
compdef _complete_@NAME@ @NAME@
