import { minVersion, patch } from 'semver';
import { parseSpec } from '../versions/ranges';
import type { NextVersion } from '../versions/types';
import type { Planning } from './planning';
import { distinct } from './updates';

/** Looks for ways in which a repo's release may not work with the new versions of its siblings. */
export function checkNeeds(
  { survey, row, problems, updates, fresh, unmet }: Planning,
  { bump }: Pick<NextVersion, 'bump'>,
): void {
  for (const { name, range, version } of distinct(unmet))
    problems.add(
      `It asks for ${name}@${range}, but that package goes only to ${version}.`,
      'Correct the range, or release that package first, with --filter and --as.',
    );
  // A breaking commit of its own suggests that someone has adapted it.
  for (const { name, version } of distinct(updates.filter(({ isBreaking }) => isBreaking)))
    if (bump !== 'major')
      row.warnings.push(
        `It moves to the breaking ${name} ${version}, and a release runs no tests. Check first with "super link" and "super test".`,
      );
  for (const { name, range, version } of bump ? distinct(fresh) : []) {
    const isFloor = minVersion(parseSpec(range)?.range ?? range)?.version === version;
    // Below 1.0.0 a feature is only a patch, so there a link is the one sign that it is used.
    if (!isFloor && (patch(version) === 0 || survey.member.unlink))
      row.warnings.push(
        `It keeps ${name} at ${range}. If it uses what is new in ${version}, first write ^${version} there, and commit that.`,
      );
  }
}
