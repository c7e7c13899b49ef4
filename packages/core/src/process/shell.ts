type Dialect = 'posix' | 'fish' | 'cmd' | 'powershell';

function defaultShell(): string {
  return process.platform === 'win32' ? (process.env.ComSpec ?? 'cmd.exe') : '/bin/sh';
}

/** The program and arguments that run `command` in `shell`. */
export function shellInvocation(command: string, shell = defaultShell()): string[] {
  const dialect = dialectOf(shell);
  if (dialect === 'cmd') return [shell, '/d', '/s', '/c', `"${command}"`];
  return [shell, dialect === 'powershell' ? '-Command' : '-c', command];
}

/** Joins words so that a POSIX shell reads them back unchanged. */
export function quoteWords(words: readonly string[]): string {
  return words.map((word) => quoteArgument(word, 'sh')).join(' ');
}

/** Quotes `word` so that `shell` passes it on unchanged, as one argument. */
export function quoteArgument(word: string, shell = defaultShell()): string {
  // zsh expands a leading "=", and PowerShell splits at "," and splats at "@".
  const dialect = dialectOf(shell);
  if ((dialect === 'posix' ? /^[\w@+:,./-][\w@+=:,./-]*$/ : /^[\w:./-]+$/).test(word)) return word;
  switch (dialect) {
    case 'posix':
      return `'${word.replaceAll("'", `'\\''`)}'`;
    case 'fish':
      return `'${word.replace(/['\\]/g, '\\$&')}'`;
    case 'powershell':
      return `'${word.replace(/['‘’]/g, '$&$&')}'`;
    case 'cmd': {
      const escaped = word.replace(/\\+"?|"/g, (run, at: number) =>
        run.endsWith('"') || at + run.length === word.length ? run.replace(/[\\"]/g, '\\$&') : run,
      );
      return `"${escaped}"`.replace(/[ "!%&()<>^|]/g, '^$&');
    }
  }
}

export function dialectOf(shell: string): Dialect {
  const name = shell.replace(/^.*[\\/]|\.exe$/gi, '').toLowerCase();
  if (name === 'cmd' || name === 'fish') return name;
  return name === 'pwsh' || name === 'powershell' ? 'powershell' : 'posix';
}
