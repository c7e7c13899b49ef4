import { expect, test, vi } from 'vitest';
import { RELEASE, useStacks } from './world';

vi.setConfig({ testTimeout: 240_000 });
const stackOf = useStacks();
const ON_CORE = { dependencies: { '@t/core': '^1.0.0' } };

test('a breaking change goes through the stack, as the plan says', async () => {
  const box = await stackOf({
    core: {},
    api: { ...ON_CORE, manager: 'pnpm' },
    web: { private: true, dependencies: { '@t/api': '1.0.0' } },
    tool: { devDependencies: { '@t/core': '~1.0.0' } },
    idle: { dependencies: { '@t/api': '^1.0.0' } },
  });
  box.change('core', 'feat(x)!: drop v1');
  const before = box.state();
  const plan = await box.out('super release --publish --dry-run');
  expect(box.state()).toEqual(before);
  for (const row of [
    /^core +1\.0\.0 +2\.0\.0 +1 breaking change$/m,
    /^api +1\.0\.0 +1\.0\.1 +@t\d+\/core 2\.0\.0$/m,
    /^tool +1\.0\.0 +commit only/m,
    /^idle +1\.0\.0 +- +nothing to release$/m,
  ])
    expect(plan).toMatch(row);
  expect((await box.run('super release --publish')).code).toBe(2);

  const run = await box.terminal('super release --publish');
  await run.waitFor('Release? (core 2.0.0, api 1.0.1, web 1.0.1)');
  run.type('y');
  expect((await run.done).code).toBe(0);
  expect({
    tags: box.tags(),
    ranges: [
      box.range('api', 'core'),
      box.range('web', 'api'),
      box.range('tool', 'core', 'devDependencies'),
    ],
    web: (await box.listing('web')).versions,
    installed: await box.installed(),
  }).toEqual({
    tags: { core: 'v2.0.0', api: 'v1.0.1', web: 'v1.0.1', tool: '', idle: '' },
    ranges: ['^2.0.0', '1.0.1', '~2.0.0'],
    web: [],
    installed: {
      api: 'core 2.0.0',
      web: 'core 2.0.0, api 1.0.1',
      tool: 'core 2.0.0',
      idle: 'core 1.0.0, api 1.0.0',
    },
  });
  expect(box.read('.super/api/CHANGELOG.md')).toMatch(/core to 2\.0\.0/);
  const after = box.state();
  expect([(await box.run(RELEASE)).stderr, box.state()]).toEqual([
    'There is nothing to release.\n',
    after,
  ]);
});
