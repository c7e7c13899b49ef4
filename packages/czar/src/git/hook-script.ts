// Judges a hook from its text. It is never run, since it may do more than check a message.

export const CZAR_LINE = /czar\S* (\S+ \S+ )?validate.*(--file|<)/;

const QUOTED = /"[^"\n]*"|'[^'\n]*'/g;
const COMMAND = new RegExp(`(?:${QUOTED.source}|[^;\\n])+|;;`, 'g');
const FAILS = /\b(exit|return)\b(?! +0\b)|\bfalse\b/;

export function runsCommitlint(script: string): boolean {
  return /commitlint(@\S+)? +(-|<)/.test(script);
}

/** Puts `command` in the place of commitlint's, and keeps the other commands. */
export function replaceCommitlint(script: string, command: string): string {
  return script
    .split(/(\s*[&|;\n]\s*)/)
    .map((part) => (runsCommitlint(part) ? command : part))
    .join('');
}

export function isShell(script: string): boolean {
  return !/^#!(?!.*\b(ba|da|k|z)?sh\b)/.test(script);
}

/** Gives one command on each line. */
export function withoutComments(text: string): string {
  return text
    .replace(/^\s*\/\/.*|(?:^|\s)#.*|("[^"\n]*"|'[^'\n]*')/gm, '$1')
    .replace(/\s*\\\r?\n\s*|(?<=\||&&)[ \t]*\n\s*/g, ' ');
}

/** The line at which a script ends before czar's. An indented one is in a branch, and may not run. */
export function findEarlyEnd(script: string): string | undefined {
  const lines = withoutComments(script).split('\n');
  const place = lines.findIndex((line) => CZAR_LINE.test(line));
  return lines.slice(0, place).find((line) => /^(exit\b|exec +[^\s\d<>&{])/.test(line));
}

/** Whether czar is given no file, or another tool's name for it in place of `argument`. */
export function lacksMessage(script: string, argument: string): boolean {
  const { tail } = splitAtCzar(script);
  const names = tail.match(/\$1|(?<!\$)\{1\}|\$\{?(HUSKY_)?GIT_PARAMS/g) ?? [];
  return /--file\s*($|[|&])/.test(tail) || names.some((name) => name !== argument);
}

/**
 * Whether a script fails when czar does. Only forms that are known to count pass, so a sound script
 * may be doubted. `stopsOnError` says that the shell was started with -e.
 */
export function heedsCzar(script: string, stopsOnError: boolean): boolean {
  const { head, tail, after } = splitAtCzar(script);
  const rest = tail.replace(QUOTED, '""');
  // A pipeline has the status of its last command.
  if (/(?<!\|)\|(?!\|)/.test(rest) && !/\bpipefail\b/.test(script)) return false;
  if (/\bexec /.test(head)) return true;
  const failsBefore = (end: string): boolean =>
    [rest, ...after.slice(0, after.indexOf(end))].some((command) => FAILS.test(command));
  const [, fallback] = /\|\|\s*(.*)/.exec(rest) ?? [];
  if (fallback?.startsWith('{')) return failsBefore('}');
  // The fallback may call a function that exits, or set a variable for a later exit.
  if (fallback)
    return (
      !/^(true|:|echo|printf|exit 0)(\s|$)/.test(fallback) && FAILS.test(withoutComments(script))
    );
  if (/^(el)?if /.test(head)) return failsBefore('fi');
  if (/\$\?|^exit$/.test(after[0] ?? '') || isEnd(after)) return true;
  // -e does not apply to the left of &&. Before version 9, husky.sh runs the script again with -e.
  const setsE = /^(#!.*|\s*set .*)(-[a-z]*e[a-z]*|errexit)\b|^\s*(\.|source) .*husky\.sh/m;
  return (stopsOnError || setsE.test(script)) && !rest.includes('&&');
}

/** Whether these commands only close the branches that are open. */
function isEnd(commands: string[]): boolean {
  const left = commands.join('\n').replace(/^(else|elif)\b.*?^fi$|^;;$.*?^esac$/gms, '');
  return left.split('\n').every((command) => /^(fi|esac|\}|)$/.test(command));
}

/** czar's command, cut where czar is named, and the commands after it. */
function splitAtCzar(script: string): { head: string; tail: string; after: string[] } {
  const commands = (withoutComments(script).match(COMMAND) ?? [])
    .map((command) => command.trim())
    .filter(Boolean);
  const place = commands.findIndex((command) => CZAR_LINE.test(command));
  const command = commands[place] ?? '';
  const cut = command.search(CZAR_LINE);
  return {
    head: command.slice(0, cut),
    tail: command.slice(cut),
    after: commands.slice(place + 1),
  };
}
