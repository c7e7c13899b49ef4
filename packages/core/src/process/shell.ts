import { addLocalBins, findProgram } from './environment';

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

/** Adds arguments to a command that will run in `cwd`, so that each arrives unchanged. */
export function appendArguments(
  command: string,
  words: readonly string[],
  cwd: string,
  shell = defaultShell(),
): string {
  // A batch file, such as npm's wrapper for an installed tool, has cmd.exe read them a second time.
  const twice = dialectOf(shell) === 'cmd' && endsInBatchFile(command, cwd);
  const quoted = words.map((word) => quoteArgument(word, shell));
  // Only the first reading expands variables, so "%" needs no second caret.
  const again = (word: string): string => escapeForCmd(word.replaceAll('^%', '%'));
  return [command.trimEnd(), ...(twice ? quoted.map(again) : quoted)].join(' ');
}

function endsInBatchFile(command: string, cwd: string): boolean {
  const last = command.match(/(?:"[^"]*"|\^.|>&|[^&|])+/g)?.at(-1) ?? '';
  const name = /^[\s@(]*((?:"[^"]*"|\S)+)/.exec(last)?.[1]?.replaceAll('"', '') ?? '';
  const program = findProgram(name, addLocalBins({ PATH: process.env.PATH }, [cwd]), cwd);
  return /\.(cmd|bat)$/i.test(program ?? name);
}

function escapeForCmd(text: string): string {
  return text.replace(/[ "!%&()<>^|]/g, '^$&');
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
      return escapeForCmd(`"${escaped}"`);
    }
  }
}

export function dialectOf(shell: string): Dialect {
  const name = shell.replace(/^.*[\\/]|\.exe$/gi, '').toLowerCase();
  if (name === 'cmd' || name === 'fish') return name;
  return name === 'pwsh' || name === 'powershell' ? 'powershell' : 'posix';
}
