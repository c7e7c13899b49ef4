import { expect, test } from 'vitest';
import { hook } from '../stack';
import { edited, pushed, snapshots } from './world';

test('after SIGKILL at each git call, the stack recovers to all or none', async () => {
  const box = await edited();
  const before = snapshots(box);
  // This git counts the calls that change something, and kills super just before or just after one.
  const killer = `case " $* " in *' add '*|*' write-tree '*|*' commit '*|*' push '*) ;; *) exec $REAL "$@";; esac
    count() { echo >> ~/calls; [ $(wc -l < ~/calls) = $AT ] && kill -9 $PPID && exit 1; }
    count; $REAL "$@"; code=$?; count; exit $code`;
  box.write({ '../killer/git': hook(killer) });
  await box.out('mkdir ../saved && cp -a .super ../remotes ../saved/');
  const ends = new Map();
  for (let at = 1; at <= 24; at++) {
    await box.out(
      'rm -rf .super ../remotes ~/calls && cp -a ../saved/.super . && cp -a ../saved/remotes ..',
    );
    const killed = await box.run(
      `REAL=$(command -v git) AT=${at} PATH=${box.path('../killer')}:$PATH exec super commit --atomic -j 1 -m 'fix: x'`,
    );
    expect(killed.signal).toBe('SIGKILL');
    expect(await box.out('super status')).toContain('unfinished');
    await box.out('super push');
    const end = pushed(box);
    ends.set(JSON.stringify(end), end);
    if (end.a === '') expect(snapshots(box)).toEqual(before);
    expect(await box.out('super status')).not.toContain('unfinished');
  }
  expect([...ends.values()]).toEqual([
    { a: '', b: '', c: '' },
    { a: 'fix: x', b: 'fix: x', c: 'fix: x' },
  ]);
}, 300_000);
