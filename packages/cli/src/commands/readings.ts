import { errStyle, printNote, warn } from '@super-repo/core/terminal';
import { listSome } from '@super-repo/git';
import type { Gaps } from '../review/repos';
import { describeResults } from './report';

/** Says which repos are missing from what was shown. Returns the exit code. */
export function reportGaps({ faults, lacking, notCloned }: Gaps, since?: string): number {
  if (lacking.length > 0)
    warn(`${since} is not in ${listSome(lacking)}, so nothing is shown from there.`);
  if (notCloned.length > 0) warn(`Not cloned, and so left out: ${listSome(notCloned)}.`);
  if (faults.length > 0) printNote(describeResults(faults, errStyle));
  return faults.length > 0 ? 1 : 0;
}
