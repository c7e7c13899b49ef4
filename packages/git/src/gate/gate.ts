import { join } from 'node:path';
import { findSecrets } from '@super-repo/core/secrets';
import { Git, gitDirOf } from '../git';
import type { PushTarget } from '../push/target';
import { shortName } from '../refspec';
import { readSettings, type Settings } from '../settings';
import { isPublished, pushesSubmodules } from '../submodules';
import { keepAdded } from './added';
import { eachBlob } from './blobs';
import { inspect, type Suspect } from './inspect';
import { type Outgoing, type Range, readOutgoing } from './outgoing';
import { refusalOf } from './refusal';
import { findPrivate, publicTips, trackedTips } from './remotes';
import { type Finding, type GateRules, withoutPassedOver } from './rules';

/** A repo, and how it is judged. */
export interface Gated {
  git: Git;
  settings: Settings;
  rules: GateRules;
}

type Target = Pick<PushTarget, 'branch' | 'remote' | 'ref' | 'fetchesElsewhere'>;

/** `held` is what the target has, and it tracks the files of the commits in `published`. */
type Push = Range & { published?: readonly string[] };

/**
 * The one check of every push: may these commits go to this remote? Throws with all that speaks
 * against it. Otherwise it gives the commits that it has looked at.
 */
export async function passGate(gated: Gated, target: Target, push: Push): Promise<Outgoing[]> {
  if (gated.rules.allowSensitive || push.tips.length === 0) return [];
  const { commits, findings } = await examine(gated, target, push);
  if (findings.length > 0) throw refusalOf(findings, commits, target, gated.rules);
  return commits;
}

async function examine(
  gated: Gated,
  target: Target,
  push: Push,
): Promise<{ commits: Outgoing[]; findings: Finding[] }> {
  const { git, settings, rules } = gated;
  const bases = await publicTips(git, settings, target, rules.base);
  const range = { tips: push.tips, held: [...push.held, ...bases] };
  const commits = await readOutgoing(git, range);
  const owners = await findPrivate(git, settings, target.remote, range);
  const suspects = await inspectFiles(gated, commits);
  const published = [...bases, ...(push.published ?? [])];
  const findings: Finding[][] = [];
  for (const commit of commits) {
    const { id, parents, deleted } = commit;
    const before = [...parents, ...published];
    const added = await keepAdded(git, suspects.get(commit) ?? [], { before, deleted });
    const own = [...judgeCommit(commit, owners.get(id), rules), ...added];
    findings.push(own.map((finding) => ({ ...finding, commit: id })));
  }
  for (const tag of push.tips.filter((tip) => tip.startsWith('refs/tags/')))
    findings.push(await judgeTag(git, tag));
  if (pushesSubmodules(settings)) findings.push(await examineSubmodules(gated, target, commits));
  return { commits, findings: findings.flat() };
}

function judgeCommit(commit: Outgoing, owner: string | undefined, rules: GateRules): Finding[] {
  const findings = findSecrets(commit.message).map(
    ({ kind }): Finding => ({ reason: `${kind} in its message`, about: 'secret' }),
  );
  if (owner) findings.push({ reason: `it is from the remote ${owner}`, about: 'commit' });
  else if (rules.isOwn?.(commit) === false)
    findings.push({ reason: 'it is no part of this work', about: 'commit' });
  return findings;
}

async function judgeTag(git: Git, ref: string): Promise<Finding[]> {
  const format = '--format=%(if)%(*objectname)%(then)%(contents)%(end)';
  return findSecrets(await git.run(['for-each-ref', format, ref])).map(({ kind }) => ({
    tag: shortName(ref),
    reason: `${kind} in its message`,
    about: 'secret',
  }));
}

async function inspectFiles(
  { git, rules }: Gated,
  commits: readonly Outgoing[],
): Promise<Map<Outgoing, Suspect[]>> {
  const uses = new Map<string, { commit: Outgoing; path: string }[]>();
  for (const commit of commits)
    for (const { id, path, kind } of commit.files)
      if (kind === 'file' && !uses.get(id)?.push({ commit, path }))
        uses.set(id, [{ commit, path }]);
  const found: (Suspect & { holder: Outgoing })[] = [];
  await eachBlob(git, [...uses.keys()], (id, bytes) => {
    for (const { commit, path } of uses.get(id) ?? [])
      for (const suspect of inspect(path, bytes)) found.push({ ...suspect, holder: commit });
  });
  const byCommit = new Map(commits.map((commit): [Outgoing, Suspect[]] => [commit, []]));
  for (const { holder, ...suspect } of await withoutPassedOver(found, rules))
    byCommit.get(holder)?.push(suspect);
  return byCommit;
}

/**
 * If a commit points to a submodule's commit that is on no remote, git first pushes that
 * submodule's whole branch of the same name.
 */
async function examineSubmodules(
  { git, rules }: Gated,
  target: Target,
  commits: readonly Outgoing[],
): Promise<Finding[]> {
  const moves = commits.flatMap(({ files }) => files.filter(({ kind }) => kind === 'submodule'));
  const findings: Finding[][] = [];
  for (const path of new Set(moves.map((move) => move.path))) {
    if (!gitDirOf(join(git.cwd, path))) continue;
    const inner = Git.at(join(git.cwd, path), git.signal);
    const tips: string[] = [];
    for (const move of moves)
      if (move.path === path && !(await isPublished(inner, move.id))) tips.push(move.id);
    if (tips.length === 0) continue;
    const settings = await readSettings(inner);
    const { findings: found } = await examine(
      { git: inner, settings, rules: { passedOver: async () => [] } },
      { ...target, fetchesElsewhere: false },
      {
        tips: [...tips, `refs/heads/${target.branch}`],
        held: await trackedTips(inner, settings, target.remote),
      },
    );
    findings.push(found.map((each) => ({ ...each, path: `${path}/${each.path ?? ''}` })));
  }
  return withoutPassedOver(findings.flat(), rules);
}
