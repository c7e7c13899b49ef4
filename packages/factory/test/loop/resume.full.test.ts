import { lacksGh, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMP, outcome, pullsOf, shop } from '../shop';

const PAUSE = '#!/bin/sh\nrm "$0"; touch litter; exec puppet paused mortal </dev/null';
const maybe = (name) => `[ ! -x ~/${name} ] || ~/${name}`;
const PLACES = {
  prepare: '.super/web/.git/hooks/post-checkout',
  setup: '../home/setup',
  agent: '../home/agent',
  checks: '../home/checks',
  'commit, before': '.super/web/.git/hooks/pre-commit',
  'commit, after': '.super/web/.git/hooks/post-commit',
  'ship, pushing': '../remotes/web.git/hooks/post-receive',
};
const CASES = [
  ...Object.keys(PLACES).map((phase) => ['SIGKILL', phase]),
  ['SIGINT', 'checks'],
  ['stop', 'agent'],
];

test.skipIf(lacksGh).each(CASES)(
  'after %s in %s, run resumes with nothing lost, doubled or left running',
  async (how, phase) => {
    const box = await shop({
      ship: 'pr',
      setup: maybe('setup'),
      checks: maybe('checks'),
      agent: { command: `${maybe('agent')}; ${BUMP.command}` },
    });
    const { puppets } = box.write({ [PLACES[phase]]: PAUSE });
    const run = box.start('super factory run');
    const paused = await puppets.next('paused');
    expect((await box.json('super factory status --json')).running).toMatchObject({
      slug: 'bump',
      phase: phase.split(',')[0],
    });
    if (how === 'stop') {
      expect((await box.run('super factory run')).stderr).toContain('already at work');
      await box.out('super factory stop');
    } else run.kill(how);
    expect((await run.done).code).not.toBe(0);
    if (how !== 'SIGKILL') await paused.gone;
    expect(await outcome(box)).toBe('0 finished bump:done');
    await paused.gone;
    for (const name of ['api', 'web'])
      expect(
        box.git(
          `../remotes/${name}.git`,
          'log',
          '--format=%s',
          '--name-only',
          'main..factory/bump',
        ),
      ).toBe('feat: do bump\n\nv');
    expect(pullsOf(box)).toHaveLength(2);
  },
);

test.skipIf(lacksGh).each([1, 3])(
  'after a kill at change %i on GitHub, no pull request is doubled and all are linked',
  async (changes) => {
    const box = await shop({ ship: 'pr', agent: BUMP });
    let seen = 0;
    box.github.onChange = () => (++seen === changes ? new Promise(() => {}) : undefined);
    const run = box.start('super factory run');
    await until(() => seen === changes);
    run.kill('SIGKILL');
    await run.done;
    expect(await outcome(box)).toBe('0 finished bump:done');
    expect(box.github.pulls.map(({ body }) => body.match(/\/pull\/1/g).length)).toEqual([2, 2]);
  },
);
