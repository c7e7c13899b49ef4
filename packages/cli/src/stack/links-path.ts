import { join } from 'node:path';
import { checksum } from '@super-repo/core/files';

/** The file that says that a repo is linked. A look for it spares loading the code for links. */
export function recordPathOf(stateDir: string, repo: string): string {
  return join(
    stateDir,
    'links',
    `${repo.replace(/[^\w-]/g, '_').slice(0, 60)}-${checksum(repo)}.json`,
  );
}
