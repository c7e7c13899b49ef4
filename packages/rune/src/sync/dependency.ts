import { dirname, resolve } from 'node:path';
import type { PackageJson } from '@super-repo/core/config';
import { displayPath, isInside, tableAt } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';

const OURS = /^(npm:)?@super-repo\/(cli|rune)(@|$)/;
const LISTS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** Something that keeps others from running the proxies. */
interface Gap {
  problem: string;
  fix: string;
}

/** Each place where the manifests ask for rune. */
export function runeEntries(
  manifests: readonly PackageJson[],
): { list: string; range: string; folder: string }[] {
  return manifests.flatMap(({ path, data }) =>
    LISTS.flatMap((list) =>
      Object.entries(tableAt(data, list))
        .filter(([name, range]) => OURS.test(name) || OURS.test(String(range)))
        .map(([, range]) => ({ list, range: String(range), folder: dirname(path) })),
    ),
  );
}

/** Says why an install in a fresh clone would not bring rune, if it would not. */
export async function findGap(manifests: readonly PackageJson[]): Promise<Gap | undefined> {
  const [entry] = runeEntries(manifests);
  if (!entry)
    return {
      problem: 'rune is not a dependency of this project, so others will get "rune: not found"',
      fix: 'Add @super-repo/cli to devDependencies, or go back with "rune sync --undo".',
    };
  const [, tarball] = /^(?:file:|(?=[./]))(.*\.tgz)$/.exec(entry.range) ?? [];
  if (!tarball) return undefined;
  const git = (await import('@super-repo/core/git')).Git.around(entry.folder);
  const top = await git.run(['rev-parse', '--show-toplevel']).catch(() => undefined);
  if (!top) return undefined;
  const path = resolve(entry.folder, tarball);
  const [shown, effect] = [displayPath(path), 'so the install will fail for others'];
  if (!isInside(top, path))
    return {
      problem: `${shown} is outside the repo, ${effect}`,
      fix: 'Copy it into the repo, and install it from there.',
    };
  if ((await git.attempt(['check-ignore', '--quiet', '--', path])).code !== 0) return undefined;
  return {
    problem: `git ignores ${shown}, ${effect}`,
    fix: `Run: git add --force ${quoteWords([shown])}`,
  };
}
