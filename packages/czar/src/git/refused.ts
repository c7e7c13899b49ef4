import { basename, join, resolve } from 'node:path';
import { exists } from '@super-repo/core/files';
import { argumentsOfAncestor } from '@super-repo/core/process';
import { Git } from '@super-repo/git';
import { readCommitArguments } from './commit-arguments';
import { differencesFrom, type Intended, OWN_COMMIT, pathIn } from './intended';
import { emptyTree } from './repo';
import { KeptMessage } from './retry';

/**
 * Called from the commit-msg hook. Keeps the message and all else about the commit that git is
 * about to give up, and says how to go on. Undefined if `czar commit` will say that.
 */
export async function keepRefused(
  message: string,
  config: string | undefined,
): Promise<{ flags: string[]; next: string | undefined } | undefined> {
  const git = Git.here();
  const kept = await KeptMessage.of(git);
  const own = process.env[OWN_COMMIT] && (await kept.read().catch(() => undefined));
  if (own) return void kept.keep({ ...own, config });
  // The message comes first, so that it is safe even if the rest cannot be found out.
  kept.keep({ message, unfinished: false, config });
  const commit = await describeCommit(git);
  kept.keep({ message, unfinished: false, config, commit });
  return { flags: commit.amend ? ['--amend'] : [], next: nextStep(await git.gitDir()) };
}

/** What goes on with a series of commits, once this one is made. */
function nextStep(gitDir: string): string | undefined {
  const has = (name: string): boolean => exists(join(gitDir, name));
  if (has('rebase-merge')) return 'git rebase --continue';
  if (!has('sequencer')) return undefined;
  return `git ${has('REVERT_HEAD') ? 'revert' : 'cherry-pick'} --continue`;
}

async function describeCommit(git: Git): Promise<Intended> {
  const { GIT_AUTHOR_NAME, GIT_AUTHOR_EMAIL, GIT_AUTHOR_DATE, GIT_INDEX_FILE = '' } = process.env;
  const head = (await git.resolve('HEAD')) ?? null;
  const base = head ?? (await emptyTree(git));
  const changed = (await differencesFrom(git, base)).map(pathIn);
  const argv = argumentsOfAncestor('git');
  const author = GIT_AUTHOR_NAME && `${GIT_AUTHOR_NAME} <${GIT_AUTHOR_EMAIL}>`;
  const commit: Intended = {
    head,
    ...(argv ? readCommitArguments(argv) : { amend: head !== null && (await hasDateOfHead(git)) }),
    // git runs the hook only if it accepts what is to be committed.
    allowEmpty: changed.length === 0,
    // A name in another encoding than UTF-8 has not arrived whole.
    author: author?.includes('\ufffd') ? undefined : author,
    date: GIT_AUTHOR_DATE,
  };
  // git stages into a temporary index: `next-index` for PATH, and `index.lock` for -a, -i and -p.
  const index = basename(GIT_INDEX_FILE);
  if (index.startsWith('next-index-')) return { ...commit, only: changed };
  if (!index.endsWith('.lock')) return commit;
  const tree = await git.run(['write-tree']);
  const env = { GIT_INDEX_FILE: resolve(GIT_INDEX_FILE.replace(/\.lock$/, '')) };
  return { ...commit, staged: { tree, differences: await differencesFrom(git, tree, env) } };
}

/** An amend keeps the author's date. It is the only sign of one where git's arguments are hidden. */
async function hasDateOfHead(git: Git): Promise<boolean> {
  const date = await git.run(['log', '-1', '--no-show-signature', '--date=raw', '--format=@%ad']);
  return date === process.env.GIT_AUTHOR_DATE;
}
