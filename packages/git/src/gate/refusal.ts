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
  if (findings.every(({ tag }) => tag))
    return 'Delete each such tag with "git tag -d", and make it again.';
  const faulty = new Set(findings.map(({ commit }) => commit));
  const isInSubmodule = !commits.some(({ id }) => faulty.has(id));
  const first = commits.findIndex(({ id, files }) =>
    isInSubmodule ? files.some(({ kind }) => kind === 'submodule') : faulty.has(id),
  );
  const parent = commits[first]?.parents[0]?.slice(0, 7);
  const hasMerge = commits.slice(first).some(({ parents }) => parents.length > 1);
  const rebase = `git rebase -i ${hasMerge ? '--rebase-merges ' : ''}${parent ?? '--root'}`;
  // A reset would keep the changes of a private commit, and would flatten a merge.
  if (findings.some(({ about }) => about === 'commit'))
    return `If those commits must stay private, start a new branch there, run "${rebase}", and drop them.`;
  const start = isInSubmodule
    ? 'Take it out of the history of the submodule. To drop what points to it,'
    : 'To take it out of the history,';
  return parent && !hasMerge
    ? `${start} run "git reset ${parent}" there, which keeps your files. Then commit again without it.`
    : `${start} run "${rebase}" there. Put a line "break" after each such commit, and amend it.`;
}
