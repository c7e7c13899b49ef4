import type { Gated } from '../gate/gate';
import { readRefs } from '../refs';
import type { RemoteRefs } from '../remote';
import type { PushTarget } from './target';

/**
 * The commits at the tips of a remote's refs. If a branch has moved on to a commit that we lack, we
 * can only go by where we last saw it.
 */
export async function heldBy(
  { git, settings }: Gated,
  target: PushTarget,
  refs: RemoteRefs,
): Promise<string[]> {
  const seen = target.fetchesElsewhere ? undefined : await readRefs(git, ['refs/remotes']);
  const moved = [...refs].flatMap(([ref, id]) => {
    const earlier = seen?.get(settings.trackingRef(target.remote, ref) ?? '')?.id;
    return earlier && earlier !== id ? [{ id, earlier }] : [];
  });
  const input = moved.map(({ id }) => `${id}\n`).join('');
  const here =
    input && (await git.run(['rev-list', '--no-walk', '--ignore-missing', '--stdin'], { input }));
  const lacking = moved.filter(({ id }) => !here.includes(id));
  return [...refs.values(), ...lacking.map(({ earlier }) => earlier)];
}
