import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs, type Side } from './globs';
import type { Files } from './scan';
import { walk } from './walk';

export interface Unmatched {
  script: string;
  glob: string;
}

/** The globs that match no file. `found` spares a walk, if the caller has scanned them already. */
export function unmatchedGlobs(all: readonly TaskFiles[], side: Side, found?: Files): Unmatched[] {
  const paths = [...(found?.keys() ?? [])];
  return all.flatMap((files) => {
    const globs = Globs.of(files, side);
    if (!found) walk(globs, { file: (path) => paths.push(path), isTolerant: true });
    return globs.unmatched(paths).map((glob) => ({ script: files.name, glob }));
  });
}

export function adviceFor({ glob }: Unmatched): string {
  return glob.includes('\\') && process.platform !== 'win32'
    ? 'Write "/" between folders.'
    : 'Correct it, or remove it.';
}

/** One warning for each input that matches no file. */
export function inputWarnings(all: readonly TaskFiles[], found?: Files): string[] {
  return unmatchedGlobs(all, 'inputs', found).map(
    (input) => `${input.script}: the input "${input.glob}" matches no file. ${adviceFor(input)}`,
  );
}
