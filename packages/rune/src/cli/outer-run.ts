import { dirname } from 'node:path';
import { checksum } from '@super-repo/core/files';
import type { Call, Spread } from '../plan/workspace';
import { withoutDashes } from '../project/words';

/** Lists what the `rune -r` that has started a script of the root runs by itself. */
const TAKEN = 'RUNE_TAKEN';

/** Keeps a `rune -r` in the root's script from running that script, or the packages', again. */
export function outerRun(envFiles: readonly string[] = []): Pick<Spread, 'isTaken' | 'announce'> {
  const { npm_lifecycle_event, npm_package_json = '', [TAKEN]: taken = '' } = process.env;
  const marks = new Set(taken.split(' '));
  const markOf = ({ home, script, args }: Call): string =>
    checksum(JSON.stringify([home.owner?.root, script.name, withoutDashes(args), envFiles]));
  return {
    isTaken(call) {
      const isCaller =
        npm_lifecycle_event === call.script.name &&
        dirname(npm_package_json) === call.home.owner?.root;
      if (isCaller) return 'caller';
      return marks.has(markOf(call)) ? 'done' : undefined;
    },
    announce: (calls) => ({ [TAKEN]: [taken, ...calls.map(markOf)].join(' ').trim() }),
  };
}
