import { isAbsolute, resolve } from 'node:path';
import { redact, SuperRepoError, UsageError } from '@super-repo/core/errors';
import { displayPath, exists, isDirectory, resolvePath } from '@super-repo/core/files';
import { checkShape } from '@super-repo/core/schema';
import { Git, gitDirOf, isSameRepo, readSettings } from '@super-repo/git';
import { configSchema } from '../config/schema';
import type { RepoConfig } from '../config/types';
import { isPresent, refuseMovedOrigin } from '../stack/checkout';
import { spellPath } from '../stack/paths';
import { isLocalPath, type Stack, stackOf } from '../stack/stack';
import { nameFor, type RepoEntry } from './entry';

export interface AddOptions {
  name?: string | undefined;
  branch?: string | undefined;
  /** Becomes the entry's `dir`. */
  into?: string | undefined;
  tag?: readonly string[] | undefined;
  type?: string | undefined;
}

/** Makes the config's entry for a URL or a checkout. Throws if it would not fit the stack. */
export async function planEntry(
  stack: Stack,
  source: string,
  options: AddOptions,
): Promise<RepoEntry> {
  const { branch, into, type } = options;
  // A relative path is given from the current folder, and stored from the project root.
  const spell = (given: string): string =>
    isAbsolute(given) || /^~[\\/]/.test(given) ? given : spellPath(stack.root, resolve(given));
  const local = isLocalPath(source) ? resolvePath(process.cwd(), source) : undefined;
  if (local && !gitDirOf(local) && !isClonable(local))
    throw new UsageError(
      `${displayPath(local)} ${exists(local) ? 'is not the top of a git repo' : 'does not exist'}.`,
      { hint: 'Give the URL of a repo, or the folder of a checkout.' },
    );
  const isCheckout = local !== undefined && gitDirOf(local) !== undefined && into === undefined;
  const tags = options.tag?.flatMap((item) => item.split(',')).map((item) => item.trim());
  const entry: RepoEntry = {
    name: options.name ?? nameFor(local ?? redact(source).replace(/^[^/]*:|[?#].*$/g, '')),
    [isCheckout ? 'path' : 'url']: local ? spell(source) : redact(source),
    dir: into === undefined ? undefined : spell(into),
    branch,
    type,
    tags,
  };
  await refuseMisfit(stack, entry, local ?? source);
  return entry;
}

/** A bare repo, or a bundle. git also tries the path with ".git" added. */
function isClonable(path: string): boolean {
  return [path, `${path}.git`].some((each) =>
    isDirectory(each) ? exists(resolve(each, 'HEAD')) : exists(each),
  );
}

async function refuseMisfit(stack: Stack, entry: RepoEntry, source: string): Promise<void> {
  const plain: RepoConfig = JSON.parse(JSON.stringify(entry));
  const [problem] = checkShape(configSchema, { repos: [plain] }, 'The new entry');
  if (problem) throw new UsageError(problem.replace(/repos\[0\]\.?/, ''));
  const twin = stack.repos.find(({ name }) => name === entry.name);
  if (twin) {
    const isSame = twin.url === undefined ? twin.path === source : isSameRepo(twin.url, source);
    throw new SuperRepoError(`The config already has a repo "${entry.name}".`, {
      code: 'ALREADY_EXISTS',
      hint: isSame
        ? 'It is this one. Run "super pull" if it is not cloned.'
        : 'Choose another name with --name.',
    });
  }
  // This throws for a place that another repo has.
  const repo = stackOf({
    ...stack,
    config: { ...stack.config, repos: [...stack.config.repos, plain] },
  }).repos.at(-1);
  try {
    // A clone of that URL may be there already, as after "super remove".
    if (repo && isPresent(repo)) refuseMovedOrigin(repo, await readSettings(Git.at(repo.path)));
  } catch (error) {
    if (!(error instanceof SuperRepoError)) throw error;
    throw new SuperRepoError(
      `${displayPath(repo?.path ?? '')} holds something other than this repo.`,
      {
        code: 'ALREADY_EXISTS',
        hint: 'Move that away, or choose another place with --name or --into.',
      },
    );
  }
}
