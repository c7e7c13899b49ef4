import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { onDisk } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { USUAL_BASES } from '../base';
import type { Git } from '../git';
import type { Change } from '../status';
import { keepAdded } from './added';
import { eachBlob } from './blobs';
import { inspect, LARGEST_BYTES, type Suspect } from './inspect';
import { type GateRules, otherWays, placeOf, withoutPassedOver } from './rules';

/**
 * Throws if a commit of `changes` would not pass the gate, or would hold another repo. It stages
 * nothing. `git` must be at the top of the repo.
 */
export async function refuseSensitive(
  git: Git,
  changes: readonly Change[],
  rules: GateRules,
): Promise<void> {
  if (rules.allowSensitive) return;
  const suspects: Suspect[][] = [];
  for (const change of changes) suspects.push(await inspectChange(git, change));
  const deleted = changes.flatMap(
    (change) => change.from ?? (isDeleted(change) ? change.path : []),
  );
  const found = await keepAdded(git, await withoutPassedOver(suspects.flat(), rules), {
    before: [
      'HEAD',
      'MERGE_HEAD',
      ...['HEAD', ...USUAL_BASES].map((name) => `refs/remotes/origin/${name}`),
    ],
    deleted,
  });
  if (found.length === 0) return;
  const files = new Set(found.flatMap(({ path, line }) => (line ? [] : path)));
  const staged = changes.flatMap(({ path, unstaged }) =>
    unstaged !== '?' && files.has(path) ? path : [],
  );
  const unstage = ` and run "${quoteWords(['git', 'rm', '--cached', '--', ...staged])}"`;
  const advice = [
    found.some(({ line, about }) => line && about === 'secret') &&
      'Take the secret out of each such line.',
    files.size > 0 &&
      `Add ${files.size === 1 ? [...files][0] : 'each such file'} to .gitignore${staged.length > 0 ? unstage : ''}.`,
  ];
  throw new SuperRepoError(
    `Refusing to commit ${found.map((each) => `${placeOf(each)} (${each.reason})`).join(', ')}.`,
    {
      code: 'SENSITIVE_FILE',
      hint: [...advice.filter(Boolean), ...otherWays(found, rules)].join('\n'),
    },
  );
}

async function inspectChange(git: Git, change: Change): Promise<Suspect[]> {
  const { path } = change;
  if (path.endsWith('/'))
    return [{ path, reason: 'another git repo, whose files would not be included', about: 'bulk' }];
  if (change.fromIndex) return inspectStaged(git, path);
  const file = onDisk(join(git.cwd, path));
  const stats = isDeleted(change) ? undefined : lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  const isSmall = stats.size <= LARGEST_BYTES;
  const suspects = inspect(path, isSmall ? readFileSync(file) : undefined);
  const filter = suspects.length > 0 ? await cleanFilterOf(git, path) : undefined;
  // A filter, such as one that encrypts, commits something else, which the gate will judge. Git LFS
  // commits a pointer and sends the file as it is, so only its size does not count.
  if (!filter || (filter === 'lfs' && isSmall)) return suspects;
  return inspect(path, Buffer.alloc(0));
}

/** After "git rm --cached", a file is deleted from the repo and still on disk. */
function isDeleted({ staged, unstaged }: Change): boolean {
  return unstaged === 'D' || staged + unstaged === 'D.';
}

async function inspectStaged(git: Git, path: string): Promise<Suspect[]> {
  const answer = await git.run(['cat-file', '-z', '--batch-check'], { input: `:0:${path}\0` });
  let suspects: Suspect[] = [];
  await eachBlob(git, /^\w+(?= blob \d+$)/.exec(answer) ?? [], (_, bytes) => {
    suspects = inspect(path, bytes);
  });
  return suspects;
}

/** The name of the filter that git runs on a file when it stages it, if one is set up. */
async function cleanFilterOf(git: Git, path: string): Promise<string | undefined> {
  const filter = (await git.run(['check-attr', '-z', 'filter', '--', path])).split('\0')[2];
  const isSetUp =
    filter !== 'unspecified' && (await git.lookUp(['config', `filter.${filter}.clean`]));
  return isSetUp ? filter : undefined;
}
