import { expect, test } from 'vitest';
import { fixedStack, publish } from './repos';
import { sample } from './samples';

const CONFIG =
  '{ "release": { "changelog": false, "prepare": "echo $CZAR_VERSION > v; $STOP" } }\n';

/** The stack, with what `prepare` has written in api. */
async function prepared() {
  const box = fixedStack();
  publish(box, 'api', { 'czar.config.json': CONFIG });
  await box.out('super pull');
  return box.write({ '.super/api/v': '2.0.0\n' });
}

const pushed = (box, name) =>
  box.git(`../remotes/${name}.git`, 'log', '-2', '--format=%s', 'v2.0.0');

test('super-repo-release.json: the edits are undone, and the release is made with its flags', async () => {
  const box = await prepared();
  box.write({ '.super/api/.git/super-repo-release.json': sample('v1/release/preparing.json') });
  await box.out('czar release --yes', { cwd: '.super/api' });
  expect(pushed(box, 'api')).toBe('chore(release): 2.0.0\nchore: publish');
});

test("release.json: a repo's commit is tagged and pushed, and the next repo is released", async () => {
  const box = await prepared();
  box.git('.super/api', 'commit', '-qam', 'chore(release): 2.0.0');
  await box
    .write({ '.super/_state/release.json': sample('v1/release/committed.json') })
    .out('super release --yes');
  for (const name of ['api', 'web'])
    expect(pushed(box, name)).toBe('chore(release): 2.0.0\nchore: publish');
});
