import { expect, test } from 'vitest';
import { config, project } from '../project';

test('comments describe scripts, and dividers head sections', async () => {
  const box = project(
    `url: 'curl http://example.com',
    // ─── build ─── (more words)
    // Above
    above: 'x',
    last: [
      'x',
    ], // Last line
    // Several lines
    // of prose
    prose: 'x',
    /* block */
    block: 'x',
    // === test ===
    own: { run: 'x', description: 'Own' }, // Loses
    stated: 'x', // Loses`,
    `extends: './base.ts', descriptions: { stated: 'Stated' },`,
    { 'base.ts': config(`base: 'x', // From the base`) },
  );
  expect(await box.run('rune')).toMatchObject({
    stderr: expect.stringMatching(/^rune \d.* rune.config.ts\n$/),
    stdout: `  base    From the base
  url     $ curl http://example.com

build
  above   Above
  last    Last line
  prose   $ x
  block   $ x

test
  own     Own
  stated  Stated
`,
  });
  expect(await box.json('rune list --json')).toContainEqual({
    name: 'above',
    description: 'Above',
    section: 'build',
    command: 'x',
    deps: [],
    source: 'config',
  });
});
