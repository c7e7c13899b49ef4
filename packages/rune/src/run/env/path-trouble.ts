import { delimiter } from 'node:path';
import type { Project } from '../../project/project';

/** Says why installed commands may not be found, if the project's path is the cause. */
export function pathTrouble({ root }: Project): { problem: string; fix: string } | undefined {
  if (!root.includes(delimiter)) return undefined;
  return {
    problem: `the path has a "${delimiter}", which PATH cannot hold, so installed commands are not found after a "cd"`,
    fix: 'Rename that folder.',
  };
}
