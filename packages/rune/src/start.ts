import { resolve } from 'node:path';
import { isCompletion, type Program, startProgram } from '@super-repo/core/start';

/** The options that take a value, which may look like a command's name. */
const TAKES_VALUE = /^(-[cewjF]|--(config|env|cwd|filter|jobs|soe|output|model))$/;
const SHELLS = ['bash', 'zsh', 'fish'];

export const rune: Program = { name: 'rune', projectFolder, understands, kindOfCall };

/** What the bin calls. */
export function start(): void {
  startProgram(rune);
}

function projectFolder(argv: readonly string[]): string | undefined {
  let folder = '.';
  let index = 0;
  for (let word = argv[0]; word?.startsWith('-'); word = argv[++index]) {
    const value = TAKES_VALUE.test(word) ? argv[++index] : word.replace(/^(-w|--cwd=)/, '');
    if (word.startsWith('-w') || word.startsWith('--cwd')) folder = value ?? '.';
  }
  return isForShell(argv.slice(index)) ? undefined : resolve(folder);
}

/** Whether a shell runs this by itself, from its rc file or for a named CLI. */
function isForShell([command, ...rest]: readonly string[]): boolean {
  if (command === 'init') return rest.some((word) => SHELLS.includes(word));
  return command === '__named' || isCompletion(command);
}

/** `--forwarded` came after 0.2.0. */
function understands(version: unknown, [first]: readonly string[]): boolean {
  return first !== '--forwarded' || !/^0\.([01]\.|2\.0)/.test(String(version));
}

/** All scripts are one kind, whatever their names. */
function kindOfCall(word: string): string {
  if (/^(-[rF]|--filter|--recursive)/.test(word)) return 'workspace';
  if (word.startsWith('-')) return 'options';
  if (word === '' || word === 'list') return 'list';
  return word === 'init' ? 'init' : 'script';
}
