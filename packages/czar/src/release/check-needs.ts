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
      'VERSION_CONFLICT',
      `It asks for ${name}@${range}, but that package has no version above ${version}.`,
      'Correct the range, or release a version of that package that fits it.',
    );
  // A breaking commit of its own suggests that someone has adapted it.
  for (const { name, version } of distinct(updates.filter(({ isBreaking }) => isBreaking)))
    if (bump !== 'major')
      row.warnings.push(
        `It moves to the breaking ${name} ${version}, and a release runs no tests. Link the two, and run its tests first.`,
      );
  // Raising a peer's range, or one with alternatives, would take something away from its users.
  const plain = fresh.filter(({ list, range }) => list === 'dependencies' && !range.includes('||'));
  for (const { name, range, version } of bump ? distinct(plain) : []) {
    const isFloor = minVersion(parseSpec(range)?.range ?? version)?.version === version;
    // Before 1.0.0 a feature raises only the patch number. The version then cannot show that this
    // repo may need something new, so a link to the sibling counts as the sign.
    if (!isFloor && (patch(version) === 0 || survey.member.unlink))
      row.warnings.push(
        `It keeps ${name} at ${range}. If it uses what is new in ${version}, first write ^${version} there, and commit that.`,
      );
  }
}
