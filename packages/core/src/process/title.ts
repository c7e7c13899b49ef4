// When one rune or super runs another, both would pass a signal on to the inner one's commands.
// So a program that signals its own commands says so in its process title, and the outer one
// signals only that program.

/** Call before starting commands. `ps` then shows, for example, "rune build". */
export function setProcessTitle(program: 'rune' | 'super', ...words: readonly string[]): void {
  process.title = [program, ...words].join(' ');
}

/** Whether the process with this title signals its own commands. */
export function forwardsSignals(title: string): boolean {
  return /^(rune|super)( |$)/.test(title);
}
