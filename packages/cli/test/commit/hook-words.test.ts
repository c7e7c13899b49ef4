import { expect, test } from 'vitest';
import { A, addRemote, cloned, first, hook } from '../stack';

const MAIN = 'refs/heads/main:refs/heads/main';

async function pushWithHook(body) {
  const box = await cloned({ a: {} });
  addRemote(box, 'mirror');
  // The rig would take a hook's own push for one that super has not reported.
  delete box.env.WATCHED_FOLDER;
  box.commit(A, { f: '1' });
  return first(box.write({ [`${A}/.git/hooks/pre-push`]: hook(body) }), 'super push');
}

test("a hook's own push is not reported as ours", async () => {
  const row = await pushWithHook('git push --porcelain --no-verify mirror main; exit 1');
  expect(row).toMatchObject({ status: 'failed', code: 'PUSH_REJECTED' });
  expect(row.pushes).toBeUndefined();
});

test("a hook that prints git's refusal is itself the cause, and is quoted", async () => {
  const row = await pushWithHook(`printf '!\\t${MAIN}\\t[rejected] (fetch first)\\n'; exit 1`);
  expect(row).toMatchObject({
    code: 'PUSH_REJECTED',
    detail: expect.stringContaining('(fetch first)'),
  });
});

test('a hook that speaks of a submodule adds none to the report', async () => {
  const row = await pushWithHook(`echo "Pushing submodule 'ghost'" >&2`);
  expect(row).toMatchObject({ status: 'pushed', pushes: [{ submodules: [] }] });
});
