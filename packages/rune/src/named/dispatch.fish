# @NAME@: runs the scripts in its folders, starting no other program before the script.
# It follows the same rules as dispatch.bash and resolve.ts.
function @NAME@
    if not set -q argv[1]; or contains -- "$argv[1]" help doctor runtimes completions create -h --help
        command @RUNE@ $argv
        return
    end

    set -l __rune_file
    set -l __rune_dir
    set -l __rune_runner
    set -l __rune_words
    set -l __rune_folder
    for __rune_dir in @DIRS@
        set -l __rune_at $__rune_dir
        set -l __rune_typed
        for __rune_word in $argv
            string match -qr -- '^$|^\.|/' "$__rune_word"; and break
            set __rune_at "$__rune_at/$__rune_word"
            set -a __rune_typed $__rune_word
            for __rune_end in .sh .bash .zsh .py .rb .js .ts .php .pl ''
                test -f "$__rune_at$__rune_end"; or continue
                switch $__rune_end
                    case .sh .bash
                        set __rune_runner bash
                    case .zsh
                        set __rune_runner zsh
                    case .py
                        set __rune_runner python3
                    case .rb
                        set __rune_runner ruby
                    case .js
                        set __rune_runner node
                    case .ts
                        set __rune_runner npx tsx
                    case .php
                        set __rune_runner php
                    case .pl
                        set __rune_runner perl
                    case '*'
                        string match -qr -- '\.(sh|bash|zsh|py|rb|js|ts|php|pl)$' "$__rune_word"; and break
                        set -l __rune_line
                        test -r "$__rune_at"; and read -n 1024 __rune_line <"$__rune_at"
                        # As the kernel reads a shebang: a program, and all the rest as one argument.
                        set -l __rune_parts (string match -r -- '^#!\s*(\S*)\s*(.*\S)?' "$__rune_line")
                        if set -q __rune_parts[1]
                            set __rune_runner "$__rune_parts[2]"
                            test -z "$__rune_parts[3]"; or set -a __rune_runner $__rune_parts[3]
                        else if test -x "$__rune_at"; and not string match -q -- '*.*' "$__rune_word"
                            set __rune_runner
                        else
                            break
                        end
                end
                set __rune_file "$__rune_at$__rune_end"
                set __rune_words $__rune_typed
                break
            end
            test -d "$__rune_at"; or break
            test (count $__rune_typed) -lt (count $argv); or set __rune_folder 1
        end
        set -q __rune_file[1]; and break
    end

    if not set -q __rune_file[1]
        if set -q __rune_folder[1]
            command @RUNE@ help -- $argv
            return
        end
        command @RUNE@ __unknown $argv
        return 127
    end
    if not set -q __rune_runner[1]; and not contains 1 @BINARIES@ "$__runic_allow_binaries"
        printf '%s\n' "@NAME@: $__rune_file has no shebang, so it counts as a native executable." \
            '  Pass --allow-binaries to "rune init", or put __runic_allow_binaries=1 before this call.' >&2
        return 126
    end

    set -e argv[1..(count $__rune_words)]
    set -l __rune_call $__rune_runner $__rune_file $argv
    set -lx RUNIC_COMMAND "$__rune_words"
    set -lx RUNIC_CLI_NAME @NAME@
    set -lx RUNIC_SCRIPT_PATH $__rune_file
    set -lx RUNIC_DIR $__rune_dir
    set -lx RUNIC_DIRS @JOINED@
    command $__rune_call
end
