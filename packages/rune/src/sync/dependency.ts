import { dirname, relative, resolve } from 'node:path';
import { isInstalled, type PackageJson } from '@super-repo/core/config';
import { displayPath, isInside, tableAt } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import type { Git } from '@super-repo/git';
import type { Project } from '../project/project';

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

/** All that would keep the proxies from running in a fresh clone. */
export async function findGaps(
  project: Project,
  manifests: readonly PackageJson[],
): Promise<Gap[]> {
  const gaps = await Promise.all([findInstallGap(manifests), findConfigGap(project)]);
  return gaps.filter((gap) => gap !== undefined);
}

/** Says why an install in a fresh clone would not bring rune, if it would not. */
async function findInstallGap(manifests: readonly PackageJson[]): Promise<Gap | undefined> {
  const [entry] = runeEntries(manifests);
  if (!entry)
    return {
      problem: 'rune is not a dependency of this project, so others will get "rune: not found"',
      fix: 'Add @super-repo/cli to devDependencies, or go back with "rune sync --undo".',
    };
  const [, tarball] = /^(?:file:|(?=[./]))(.*\.tgz)$/.exec(entry.range) ?? [];
  if (!tarball) return undefined;
  const git = await gitAround(entry.folder);
  const top = await git.run(['rev-parse', '--show-toplevel']).catch(() => undefined);
  if (!top) return undefined;
  const path = resolve(entry.folder, tarball);
  const effect = 'the install will fail for others';
  if (isInside(top, path)) return ignoredGap(entry.folder, path, effect);
  return {
    problem: `${displayPath(path)} is outside the repo, so ${effect}`,
    fix: 'Copy it into the repo, and install it from there.',
  };
}

/** Says so if a clone would have the proxies without the config that they run. */
async function findConfigGap({ configPath, package: manifest }: Project): Promise<Gap | undefined> {
  if (!configPath || !manifest) return undefined;
  const folder = dirname(manifest.path);
  // A config that comes from a package arrives with the install.
  if (isInstalled(relative(folder, configPath))) return undefined;
  return ignoredGap(folder, configPath, 'the scripts will fail in every clone');
}

/** Says so if git ignores `path`, but not the package in `folder` that needs it. */
async function ignoredGap(folder: string, path: string, effect: string): Promise<Gap | undefined> {
  const git = await gitAround(folder);
  const ignores = async (file: string): Promise<boolean> =>
    (await git.attempt(['check-ignore', '--quiet', '--', file]).catch(() => undefined))?.code === 0;
  if (!(await ignores(path)) || (await ignores('package.json'))) return undefined;
  const shown = displayPath(path);
  return {
    problem: `git ignores ${shown}, so ${effect}`,
    fix: `Run: git add --force ${quoteWords([shown])}`,
  };
}

async function gitAround(folder: string): Promise<Git> {
  return (await import('@super-repo/git')).Git.around(folder);
}
