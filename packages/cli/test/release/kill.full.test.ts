import { expect, test, vi } from 'vitest';
import { hook } from '../stack';
import { RELEASE, useStacks } from './world';

vi.setConfig({ testTimeout: 240_000 });
const stackOf = useStacks();

/** Logs a step of the repo that it runs in, and hangs there if it is the one in $STOP_AT. */
const STEP = hook(`step="\${SUPER_REPO:-$(basename "$PWD" .git)} $1"
echo "$step" >> "$WATCHED_FOLDER/steps"
[ "$step" != "$STOP_AT" ] || exec puppet stop mortal`);

/** core and api, in which every step of a release calls `step`. api is linked. */
async function watched() {
  const own = {
    scripts: {
      build: 'step build',
      prepublishOnly: 'step before-publish',
      postpublish: 'step published',
    },
    files: {
      'czar.config.json': { release: { prepare: 'echo $CZAR_VERSION >> VERSION; step prepare' } },
    },
  };
  const box = await stackOf({ core: own, api: { ...own, dependencies: { '@t/core': '^1.0.0' } } });
  box.change('core', 'feat!: less');
  await box.write({ '../bin/step': STEP }).out('super link');
  for (const name of ['core', 'api'])
    box.write({
      [`.super/${name}/.git/hooks/pre-commit`]: hook('step before-commit'),
      [`.super/${name}/.git/hooks/post-commit`]: hook('step committed'),
      [`.super/${name}/.git/hooks/reference-transaction`]: hook(
        'if [ $1 = committed ] && grep -q refs/tags/; then step tagged; fi',
      ),
      [`.super/${name}/.git/hooks/pre-push`]: hook('step before-push'),
      [`../remotes/${name}.git/hooks/post-receive`]: hook('step pushed'),
    });
  return box.write({
    '../steps': '',
    '../bin/npm': hook(
      `case $1 in cache | update | ci | install) step "npm-$1" || exit ;; esac\nPATH=\${PATH#*:}\nnpm=$(command -v npm)\nPATH=$(dirname "$0"):$PATH exec "$npm" "$@"`,
    ),
  });
}

const ONCE = ['committed', 'tagged', 'pushed', 'published'];

test.each([
  ['core prepare'],
  ['core build'],
  ['core before-commit'],
  ['core committed'],
  ['core tagged'],
  ['core before-push'],
  ['core pushed'],
  ['core before-publish'],
  ['core published'],
  ['api npm-cache'],
  ['api npm-update'],
  ['api npm-ci'],
  ['api before-commit'],
  ['api committed'],
  ['api pushed'],
  ['api before-publish'],
  ['api npm-install'],
  ['api prepare', 'SIGINT'],
])('stopped at "%s", the same command finishes the release', async (step, signal = 'SIGKILL') => {
  const box = await watched();
  const { puppets } = box;
  const run = box.start(RELEASE, { env: { STOP_AT: step } });
  const puppet = await puppets.next('stop');
  run.kill(signal);
  await run.done;
  // The next run stops a hook or a script that is left running, but does not know of these.
  if (/push|npm-cache|npm-install/.test(step)) await puppet.exit(1);
  expect(await box.out('super status')).toMatch(/^api .*unfinished release/m);

  await box.out(RELEASE);
  const steps = box.read('../steps').split('\n');
  const rows = await box.json('super status --json');
  expect({
    once: steps.filter((each) => ONCE.includes(each.split(' ')[1])),
    subjects: [box.subjects('core'), box.subjects('api')],
    tags: box.tags(),
    published: [(await box.listing('core')).versions, (await box.listing('api')).versions],
    prepared: ['core', 'api'].map((name) => box.read(`.super/${name}/VERSION`)),
    sections: box.read('.super/api/CHANGELOG.md').match(/^## \S+/gm),
    left: rows.map((row) => [
      row.unfinishedRelease,
      row.changed + row.staged + row.untracked + row.ahead,
    ]),
    links: rows[0].links.map(({ state }) => state),
    installed: await box.installed(),
  }).toEqual({
    once: ['core', 'api'].flatMap((name) => ONCE.map((each) => `${name} ${each}`)),
    subjects: [['chore(release): 2.0.0', 'feat!: less'], ['chore(release): 1.0.1']],
    tags: { core: 'v2.0.0', api: 'v1.0.1' },
    published: [
      ['1.0.0', '2.0.0'],
      ['1.0.0', '1.0.1'],
    ],
    prepared: ['2.0.0\n', '1.0.1\n'],
    sections: ['## 1.0.1'],
    left: [
      [null, 0],
      [null, 0],
    ],
    links: ['linked'],
    installed: { api: 'core 2.0.0' },
  });
});
