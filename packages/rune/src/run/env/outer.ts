import { checksum } from '@super-repo/core/files';

// A rune tells a nested rune which variables it has set, so that they do not count as exported in
// the user's shell. Each mark is `NAME=checksum`, with `=default` added for a `defaultEnv` file.

const SET_BY_RUNE = 'RUNE_SET';
/** Every system limits the length of one variable, so long lists go on in `RUNE_SET_1` and so on. */
const LONGEST_PART = 30_000;

/** Maps the name of a variable that a rune has set to whether it came from a `defaultEnv` file. */
export type Marks = Map<string, boolean>;

const partName = (index: number): string => (index === 0 ? SET_BY_RUNE : `${SET_BY_RUNE}_${index}`);

/**
 * The variables that an outer rune set and that still have its value. If a script has changed one
 * since, as in `MODE=x rune test`, it counts as exported in the shell.
 */
export function setByOuterRune(): Marks {
  const marks: Marks = new Map();
  for (let index = 0; process.env[partName(index)]; index++)
    for (const mark of process.env[partName(index)]?.split(' ') ?? []) {
      const [name = '', sum, isDefault] = mark.split('=');
      if (checksum(process.env[name] ?? '') === sum) marks.set(name, isDefault !== undefined);
    }
  return marks;
}

export function writeMarks(env: NodeJS.ProcessEnv, marks: Marks): void {
  const parts: string[] = [];
  for (const [name, isDefault] of marks) {
    const mark = `${name}=${checksum(env[name] ?? '')}${isDefault ? '=default' : ''}`;
    if ((parts.at(-1)?.length ?? Infinity) > LONGEST_PART) parts.push(mark);
    else parts[parts.length - 1] += ` ${mark}`;
  }
  for (const [index, part] of parts.entries()) env[partName(index)] = part;
  delete env[partName(parts.length)];
}
