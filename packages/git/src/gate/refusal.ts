import { SuperRepoError } from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import { nameOfTarget, type PushTarget } from '../push/target';
import type { Outgoing } from './outgoing';
import { type Finding, type GateRules, otherWays, placeOf } from './rules';

/** The error for a push that the gate has stopped. `commits` are those that it would send. */
export function refusalOf(
  findings: readonly Finding[],
  commits: readonly Outgoing[],
  target: Pick<PushTarget, 'remote' | 'ref'>,
  rules: GateRules,
): SuperRepoError {
  const lines = findings.map((finding) => {
    const place = `${finding.tag ?? finding.commit?.slice(0, 7)} ${placeOf(finding)}`.trimEnd();
    return `${asText(place)}: ${finding.reason}`;
  });
  return new SuperRepoError([`this must not go to ${nameOfTarget(target)}:`, ...lines].join('\n'), {
    code: findings.every(({ about }) => about === 'commit') ? 'WRONG_REMOTE' : 'SENSITIVE_FILE',
    hint: [howToTakeOut(findings, commits), ...otherWays(findings, rules)].join('\n'),
  });
}

function howToTakeOut(findings: readonly Finding[], commits: readonly Outgoing[]): string {
  const faulty = new Set(findings.map(({ commit }) => commit));
  const first = commits.findIndex(({ id }) => faulty.has(id));
  if (first < 0 && findings.some(({ tag }) => tag))
    return 'Delete each such tag with "git tag -d", and make it again.';
  if (first < 0)
    return 'Take it out of the submodule\'s history with "git rebase -i" in there, and commit the submodule again.';
  const parent = commits[first]?.parents[0]?.slice(0, 7);
  const hasMerge = commits.slice(first).some(({ parents }) => parents.length > 1);
  const dropsCommits = findings.some(({ about }) => about === 'commit');
  // A reset would keep the changes of a private commit, and would flatten a merge.
  if (parent && !hasMerge && !dropsCommits)
    return `To take it out of the history, run "git reset ${parent}" there, which keeps your files. Then mend or ignore them, and commit again.`;
  const rebase = `git rebase -i ${hasMerge ? '--rebase-merges ' : ''}${parent ?? '--root'}`;
  return dropsCommits
    ? `To push the rest without them, start a new branch there, run "${rebase}", and drop those commits.`
    : `To take it out of the history, run "${rebase}" there, and edit each of those commits.`;
}
