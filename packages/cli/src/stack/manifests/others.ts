import { dirname, join, posix } from 'node:path';
import { messageOf } from '@super-repo/core/errors';
import { isFile, readNames } from '@super-repo/core/files';
import { attemptInEach, gitDirOf } from '@super-repo/git';
import type { Repo } from '../stack';
import { NAMING_MANIFESTS, readManifest, unreadable } from './declared';
import { SIDE_FOLDER } from './projects';
import type { Siblings } from './siblings';

/** The packages that a repo has and requires. Each name starts with its ecosystem. */
export interface Declarations {
  has: string[];
  requires: { name: string; isDev: boolean }[];
  /** Why a manifest at its top cannot be read. One further down may be a template, or a sample. */
  fault: string | undefined;
}

const MOST_MANIFESTS = 500;

/**
 * Reads the manifests that `Siblings` does not: those of other languages, and each package.json
 * that belongs to no project.
 */
export async function readOtherManifests(siblings: Siblings): Promise<Map<Repo, Declarations>> {
  const repos = siblings.repos.filter(({ path }) => gitDirOf(path));
  const asked = repos.length > 1 ? repos : [];
  const answers = await attemptInEach(
    asked.map(({ path }) => path),
    ['ls-files', '-z', '--', ...NAMING_MANIFESTS.map((name) => `*/${name}`)],
  );
  const listings = new Map(asked.map((repo, index) => [repo, answers[index]?.stdout.split('\0')]));
  return new Map(
    repos.map((repo) => {
      const known = new Set(
        siblings
          .projectsOf(repo)
          .flatMap(({ packages }) => packages.map(({ folder }) => join(folder, 'package.json'))),
      );
      const paths = new Set([...NAMING_MANIFESTS, ...(listings.get(repo) ?? [])]);
      const declared = [...paths]
        .filter(isOwnManifest)
        .map((path) => join(repo.path, path))
        .filter((path) => !known.has(path) && isFile(path))
        .slice(0, MOST_MANIFESTS)
        .map((path) => ({ ...readFrom(path), isAtTop: dirname(path) === repo.path }));
      const has = declared.flatMap(({ name }) => name ?? []);
      return [
        repo,
        {
          has,
          requires: declared.flatMap(({ requires, dev }) =>
            requires.map((name) => ({ name, isDev: dev.includes(name) })),
          ),
          fault: declared.find(({ fault, isAtTop }) => fault && isAtTop)?.fault,
        },
      ];
    }),
  );
}

function isOwnManifest(path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  return (
    NAMING_MANIFESTS.includes(posix.basename(path)) &&
    !folders.some((name) => SIDE_FOLDER.test(name))
  );
}

function readFrom(path: string): ReturnType<typeof readManifest> {
  try {
    return readManifest(path, readNames(path));
  } catch (error) {
    return unreadable(messageOf(error));
  }
}
