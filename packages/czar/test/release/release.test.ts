import { expect, test } from 'vitest';
import { RELEASE, REMOTE, released, stateOf } from './world';

test("a release sets the version and its lockfile's as npm would, adds the notes, and pushes", async () => {
  const box = released({
    'package.json': '{\r\n\t"version": "1.0.0",\r\n\t"name": "app"\r\n}\r\n',
    'CHANGELOG.md': '\ufeff# Log\r\n\r\n## 1.0.0\r\n',
  });
  await box.out('npm install --package-lock-only');
  box.commit('.', {});
  await box.out('cp -a . ../judge; cd ../judge; npm version 1.1.0 --no-git-tag-version');
  const row = await box.json(`${RELEASE} --json`);
  expect(row).toMatchObject({
    status: 'released',
    current: '1.0.0',
    version: '1.1.0',
    pushed: ['origin/main', 'v1.1.0'],
    published: [],
  });
  for (const name of ['package.json', 'package-lock.json'])
    expect(box.read(name)).toBe(box.read(`../judge/${name}`));
  expect(box.read('CHANGELOG.md')).toBe(
    `\ufeff# Log\n\n${row.notes}\n## 1.0.0\n`.replaceAll('\n', '\r\n'),
  );
  expect([box.git(REMOTE, 'rev-parse', 'main', 'v1.1.0^{}'), stateOf(box).status]).toEqual([
    `${row.commit}\n${row.commit}`,
    '',
  ]);
  const after = stateOf(box);
  expect((await box.run(RELEASE)).stderr).toBe('There is nothing to release.\n');
  expect(stateOf(box)).toEqual(after);
});

test('nothing changes without consent', async () => {
  const box = released();
  const before = stateOf(box);
  expect(await box.out('czar release --dry-run')).toMatch(
    /add paging.*1\.0\.0 -> 1\.1\.0.*push 2 commits and v1\.1\.0 to origin\/main/s,
  );
  await box.out(`npm_config_dry_run=true ${RELEASE}`);
  expect(await box.run('czar release')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--yes'),
  });
  const run = await box.terminal('czar release');
  await run.waitFor('Release?');
  run.type('\r');
  expect([(await run.done).code, stateOf(box)]).toEqual([1, before]);
});
