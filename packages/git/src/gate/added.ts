import { basename } from 'node:path';
import type { Git } from '../git';
import { eachBlob } from './blobs';
import { type Suspect, textOf } from './inspect';
import type { Finding } from './rules';

/** For more paths than this, it is quicker to list a whole tree than to name them. */
const MOST_NAMED = 50;

/**
 * Keeps what none of the commits in `before` had. `deleted` lists the files that the same change
 * removes, since what looks new may have moved from there.
 */
export async function keepAdded(
  git: Git,
  suspects: readonly Suspect[],
  { before, deleted }: { before: readonly string[]; deleted: readonly string[] },
): Promise<Finding[]> {
  if (suspects.length === 0) return [];
  const wanted = new Set(suspects.flatMap(({ lines = [] }) => lines.map((line) => line.trim())));
  const paths = new Set([...suspects.map(({ path }) => path), ...deleted]);
  const earlier = await findLines(git, before, paths, wanted);
  const movedLines = new Set(deleted.flatMap((path) => [...(earlier.get(path) ?? [])]));
  const movedNames = new Set(deleted.flatMap((path) => (earlier.has(path) ? basename(path) : [])));
  const findings: Finding[] = [];
  const wholeFiles = new Set<string>();
  for (const { lines, ...finding } of suspects) {
    const { path, about } = finding;
    const own = earlier.get(path);
    const isKnown = lines
      ? lines.every((line) => own?.has(line.trim()) || movedLines.has(line.trim()))
      : about === 'secret' && (own || movedNames.has(basename(path)));
    if (isKnown || wholeFiles.has(path)) continue;
    if (!lines) wholeFiles.add(path);
    findings.push(finding);
  }
  return findings;
}

/**
 * Maps each of `paths` that is a file in one of the commits to the `wanted` lines that it has
 * there.
 */
async function findLines(
  git: Git,
  commits: readonly string[],
  paths: ReadonlySet<string>,
  wanted: ReadonlySet<string>,
): Promise<Map<string, Set<string>>> {
  const found = new Map<string, Set<string>>();
  const owners = new Map<string, Set<string>[]>();
  const named = paths.size > MOST_NAMED ? [] : paths;
  for (const commit of commits) {
    // A commit that is not there, such as HEAD in a new repo, has no files.
    const { stdout } = await git.attempt([
      '--literal-pathspecs',
      'ls-tree',
      '-r',
      '-z',
      commit,
      '--',
      ...named,
    ]);
    for (const entry of stdout.split('\0')) {
      const [, id, path = ''] = /^100\d+ blob (\w+)\t(.*)/s.exec(entry) ?? [];
      if (!id || !paths.has(path)) continue;
      const lines = found.get(path) ?? new Set();
      found.set(path, lines);
      if (!owners.get(id)?.push(lines)) owners.set(id, [lines]);
    }
  }
  await eachBlob(git, wanted.size > 0 ? [...owners.keys()] : [], (id, bytes) => {
    for (const line of bytes ? textOf(bytes).split('\n') : [])
      if (wanted.has(line.trim())) for (const lines of owners.get(id) ?? []) lines.add(line.trim());
  });
  return found;
}
