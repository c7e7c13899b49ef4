# Tab completion for @NAME@. With nothing to offer, fish completes file names.
function _complete_@NAME@
    set -l words (commandline -opc)
    set -e words[1]
    set -l typed (commandline -ct | string unescape)
    set -l found (command @CALL@ __complete fish $words "$typed" 2>/dev/null </dev/null)
    if set -q found[1]
        printf '%s\n' $found
    else
        __fish_complete_path "$typed"
    end
end
complete --erase --command @NAME@
complete --command @NAME@ --no-files --arguments '(_complete_@NAME@)'
