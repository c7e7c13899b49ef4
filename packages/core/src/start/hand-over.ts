import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { configFileNames } from '../config/names';

/** The options of rune that take a value. It may look like a command's name. */
const TAKES_VALUE = /^(-[cewjF]|--(config|env|cwd|filter|jobs|soe|output|model))$/;

interface Copy {
  bin: string;
  version: unknown;
}

/**
 * Finds the project's own copy of `program`, if that is another version than ours. Returns what
 * `process.argv` would be for that copy, without Node.
 */
export function findHandOver(program: string, argv: readonly string[]): string[] | undefined {
  const [first = '', ...rest] = argv;
  if (program === 'super' && (first === 'rune' || first === 'czar'))
    return findHandOver(first, rest);
  const { words, folder } = readCall(argv);
  if (process.env.SUPER_REPO_NO_HAND_OVER || isForShell(words)) return undefined;
  const copy = findCopy(program, program === 'super' ? stackRoot(folder) : folder);
  if (!copy || copy.version === VERSION) return undefined;
  const bin = realpathSync(copy.bin);
  return dirname(bin) === join(__dirname, '..', 'bin') ? undefined : [bin, ...argv];
}

/** Returns the words from the command's name on, and the folder that `-w` names. */
function readCall(argv: readonly string[]): { words: readonly string[]; folder: string } {
  let folder = '.';
  let index = 0;
  for (let word = argv[0]; word?.startsWith('-'); word = argv[++index]) {
    const value = TAKES_VALUE.test(word) ? argv[++index] : word.replace(/^(-w|--cwd=)/, '');
    if (/^(-w|--cwd)/.test(word)) folder = value ?? '.';
  }
  return { words: argv.slice(index), folder: resolve(folder) };
}

/** A shell's rc file runs these in any folder, and that folder's code must not run unasked. */
function isForShell([command = '', ...rest]: readonly string[]): boolean {
  return command === 'init'
    ? rest.some((word) => word === 'bash' || word === 'zsh' || word === 'fish')
    : command === 'completions' || command === '__named' || command === '__complete';
}

/** Looks in `folder` and above it, as far as the repo's root. */
function findCopy(program: string, folder: string): Copy | undefined {
  const scope = join(folder, 'node_modules', '@super-repo');
  const isProject = existsSync(scope) && existsSync(join(folder, 'package.json'));
  for (const name of isProject ? ['cli', program] : []) {
    const { bin, version } = readManifest(join(scope, name));
    const path = bin?.[program] && join(scope, name, bin[program]);
    if (path && existsSync(path)) return { bin: path, version };
  }
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? undefined : findCopy(program, dirname(folder));
}

/** Inside one of a stack's repos, super's project is the stack and not that repo. */
function stackRoot(start: string, folder = start): string {
  const isRoot =
    configFileNames('super').some((name) => existsSync(join(folder, name))) ||
    readManifest(folder).super !== undefined;
  if (isRoot) return folder;
  return dirname(folder) === folder ? start : stackRoot(start, dirname(folder));
}

function readManifest(folder: string): {
  bin?: Record<string, string>;
  version?: unknown;
  super?: unknown;
} {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) ?? {};
  } catch {
    return {};
  }
}
