import type { Gated } from '../gate/gate';
import { ONLY_THOSE_HERE } from '../git';
import { readRefs } from '../refs';
import type { RemoteRefs } from '../remote';
import type { PushTarget } from './target';

const LIST_THOSE_HERE = ['rev-list', '--no-walk', ...ONLY_THOSE_HERE, '--stdin'];

/**
 * The commits at the tips of a remote's refs, as far as this repo has them. If a branch has moved
 * on to a commit that we lack, we can only go by where we last saw it.
 */
export async function heldBy(
  { git, settings }: Gated,
  target: PushTarget,
  refs: RemoteRefs,
): Promise<string[]> {
  if (refs.size === 0) return [];
  const input = `${[...refs.values()].join('\n')}\n`;
  const here = new Set((await git.run(LIST_THOSE_HERE, { input })).split('\n').filter(Boolean));
  const moved = [...refs].flatMap(([ref, id]) =>
    here.has(id) || target.fetchesElsewhere ? [] : (settings.trackingRef(target.remote, ref) ?? []),
  );
  const seen = moved.length > 0 ? await readRefs(git, ['refs/remotes']) : undefined;
  return [...here, ...moved.flatMap((tracking) => seen?.get(tracking)?.id ?? [])];
}
