import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  configFileNames,
  handOver,
  type Program,
  readManifest,
  startProgram,
} from '@super-repo/core/start';
import { rune } from '@super-repo/rune/start';

const PROGRAMS = {
  rune,
  czar: { name: 'czar' },
  super: { name: 'super', projectFolder },
} satisfies Record<string, Program>;

/** What the three bins call. */
export function start(name: keyof typeof PROGRAMS): void {
  const [first, ...rest] = process.argv.slice(2);
  if (name === 'super' && isOtherTool(first) && handOver(PROGRAMS[first], rest)) return;
  startProgram(PROGRAMS[name]);
}

/** `super rune` and `super czar` run what `rune` and `czar` would. */
function isOtherTool(word: string | undefined): word is 'rune' | 'czar' {
  return word === 'rune' || word === 'czar';
}

/** Inside one of a stack's repos, super's project is the stack and not that repo. */
function projectFolder([first]: readonly string[]): string | undefined {
  if (isOtherTool(first)) return undefined;
  return stackAround(process.cwd()) ?? process.cwd();
}

function stackAround(folder: string): string | undefined {
  const hasConfig = configFileNames('super').some((name) => existsSync(join(folder, name)));
  if (hasConfig || readManifest(folder).super !== undefined) return folder;
  return dirname(folder) === folder ? undefined : stackAround(dirname(folder));
}
