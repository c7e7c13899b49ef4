# @NAME@: runs the scripts in its folders. For bash 3.2 and later, and for zsh.
# It starts no subshell and no other program before the script, as each would slow every call.
# It follows the same rules as dispatch.fish and resolve.ts.
function @NAME@ {
  [ -z "${ZSH_VERSION-}" ] || emulate -L zsh
  case ${1-help} in
    help | doctor | runtimes | completions | create | -h | --help)
      command @RUNE@ ${1+"$@"}
      return
      ;;
  esac

  local __rune_dir __rune_at __rune_word __rune_end __rune_typed __rune_depth __rune_line
  local __rune_file='' __rune_kind='' __rune_command='' __rune_used=0 __rune_folder=''
  for __rune_dir in @DIRS@; do
    __rune_at=$__rune_dir __rune_typed='' __rune_depth=0
    for __rune_word in "$@"; do
      case $__rune_word in '' | .* | */*) break ;; esac
      __rune_at=$__rune_at/$__rune_word
      __rune_typed=${__rune_typed:+$__rune_typed }$__rune_word
      __rune_depth=$((__rune_depth + 1))
      for __rune_end in .sh .bash .zsh .py .rb .js .ts .php .pl ''; do
        [ -f "$__rune_at$__rune_end" ] || continue
        if [ -n "$__rune_end" ]; then
          __rune_kind=$__rune_end
        else
          case $__rune_word in *.sh | *.bash | *.zsh | *.py | *.rb | *.js | *.ts | *.php | *.pl) break ;; esac
          __rune_line=''
          [ ! -r "$__rune_at" ] || IFS= read -r __rune_line <"$__rune_at" || :
          case $__rune_line in
            '#!'*) __rune_kind=$__rune_line ;;
            *)
              case $__rune_word in *.*) break ;; esac
              [ -x "$__rune_at" ] || break
              __rune_kind=binary
              ;;
          esac
        fi
        __rune_file=$__rune_at$__rune_end __rune_command=$__rune_typed __rune_used=$__rune_depth
        break
      done
      [ -d "$__rune_at" ] || break
      [ "$__rune_depth" -lt $# ] || __rune_folder=1
    done
    [ -z "$__rune_file" ] || break
  done

  if [ -z "$__rune_file" ]; then
    if [ -n "$__rune_folder" ]; then
      command @RUNE@ help -- "$@"
    else
      command @RUNE@ __unknown "$@" || return 127
    fi
    return
  fi

  shift "$__rune_used"
  set -- "$__rune_file" ${1+"$@"}
  case $__rune_kind in
    .sh | .bash) set -- bash "$@" ;;
    .zsh) set -- zsh "$@" ;;
    .py) set -- python3 "$@" ;;
    .rb) set -- ruby "$@" ;;
    .js) set -- node "$@" ;;
    .ts) set -- npx tsx "$@" ;;
    .php) set -- php "$@" ;;
    .pl) set -- perl "$@" ;;
    binary)
      if [ @BINARIES@ != 1 ] && [ "${__runic_allow_binaries-}" != 1 ]; then
        printf '%s\n' "@NAME@: $__rune_file has no shebang, so it counts as a native executable." \
          '  Pass --allow-binaries to "rune init", or put __runic_allow_binaries=1 before this call.' >&2
        return 126
      fi
      ;;
    *)
      # As the kernel reads a shebang: a program, and all the rest as one argument.
      __rune_line=${__rune_kind#??}
      __rune_line=${__rune_line#"${__rune_line%%[![:space:]]*}"}
      __rune_line=${__rune_line%"${__rune_line##*[![:space:]]}"}
      __rune_word=${__rune_line%%[[:space:]]*}
      __rune_line=${__rune_line#"$__rune_word"}
      __rune_line=${__rune_line#"${__rune_line%%[![:space:]]*}"}
      set -- "$__rune_word" ${__rune_line:+"$__rune_line"} "$@"
      ;;
  esac
  RUNIC_COMMAND=$__rune_command RUNIC_CLI_NAME=@NAME@ RUNIC_SCRIPT_PATH=$__rune_file \
    RUNIC_DIR=$__rune_dir RUNIC_DIRS=@JOINED@ command "$@"
}
