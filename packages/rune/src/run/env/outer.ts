import { checksum } from '@super-repo/core/files';

// A rune tells a nested rune which variables it has set, so that they do not count as exported in
// the user's shell. Each mark is `NAME=checksum`, followed by `=default=applied` if it has those.

const SET_BY_RUNE = 'RUNE_SET';
/** Every system limits the length of one variable, so long lists go on in `RUNE_SET_1` and so on. */
const LONGEST_PART = 30_000;

/** The folders that the outer runes' `path` has put in front of PATH, one on each line. */
export const OUTER_PATH = 'RUNE_PATH';

export interface Mark {
  /** True if the value comes from a `defaultEnv` file. */
  isDefault?: boolean | undefined;
  /** The checksums of the definitions such as `A=${A}:more` that have gone into the value. */
  applied?: readonly string[] | undefined;
}

export type Marks = Map<string, Mark>;

const partName = (index: number): string => (index === 0 ? SET_BY_RUNE : `${SET_BY_RUNE}_${index}`);

/**
 * The variables that an outer rune set and that still have its value. If a script has changed one
 * since, as in `MODE=x rune test`, it counts as exported in the shell.
 */
export function setByOuterRune(): Marks {
  const marks: Marks = new Map();
  for (let index = 0; process.env[partName(index)]; index++)
    for (const mark of process.env[partName(index)]?.split(' ') ?? []) {
      const [name = '', sum, kind, applied] = mark.split('=');
      if (checksum(process.env[name] ?? '') === sum)
        marks.set(name, { isDefault: kind === 'default', applied: applied?.split(',') });
    }
  return marks;
}

/** Spells `folders`, and those of the outer runes, as one text. */
export function withOuterPath(folders: readonly string[]): string {
  return [...new Set([...folders, ...(process.env[OUTER_PATH]?.split('\n') ?? [])])].join('\n');
}

export function writeMarks(env: NodeJS.ProcessEnv, marks: Marks): void {
  const parts: string[] = [];
  for (const [name, { isDefault, applied = [] }] of marks) {
    const fields = [name, checksum(env[name] ?? ''), isDefault ? 'default' : '', applied.join(',')];
    const mark = fields.join('=').replace(/=+$/, '');
    if ((parts.at(-1)?.length ?? Infinity) > LONGEST_PART) parts.push(mark);
    else parts[parts.length - 1] += ` ${mark}`;
  }
  for (const [index, part] of parts.entries()) env[partName(index)] = part;
  delete env[partName(parts.length)];
}
