import { execFileSync } from 'node:child_process';
import { sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const soup = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });

test.each(['/bin/sh', 'bash'])('any argument survives %s', (shell) => {
  const box = sandbox({ 'rune.config.json': { shell, scripts: { p: "printf '%s\\0'" } } });
  const args = fc.sample(
    fc.oneof(soup(...` \t\n'"\\$\`!*?[]{}()<>|&;#~=%-a`), fc.string({ unit: 'grapheme' })),
    { seed: 2, numRuns: 3000 },
  );
  const printed = execFileSync(box.path('../bin/rune'), ['-q', 'p', '--', ...args], {
    cwd: box.dir,
    env: box.env,
    encoding: 'utf8',
  });
  expect(printed.split('\0').slice(0, -1)).toEqual(args);
});

test('any task array gives a run or an explained error, in linear time', async () => {
  const arrays = fc.sample(soup('[', ']', ',', ' ', "'", '"', '?a', '.', '-s', '?*'), {
    seed: 4,
    numRuns: 2000,
  });
  const box = sandbox({
    'arrays.json': arrays,
    'rune.config.cjs': `const { asyncRun } = require('@super-repo/rune');
      const huge = ['[', "'", '" ', ',', ' ', '?'].map((unit) => unit.repeat(500000));
      module.exports = { scripts: { fuzz: async () => {
        const names = new Set();
        for (const text of [...require('./arrays.json'), ...huge]) await asyncRun('~[' + text + ']').then(() => names.add('ran'), (error) => names.add(error.name));
        console.log([...names].sort().join());
      } } };`,
  });
  expect(await box.out('rune -q fuzz')).toBe('RuneConfigError,UsageError,ran\n');
});

test.each(['A="\n', "A='\\'", '\\"', ' ', '#', 'A=1\n'])(
  'an env file of a million %j is read in linear time',
  async (unit) => {
    const box = sandbox({
      'rune.config.json': { scripts: { a: 'true' } },
      '.env.x': `A="${unit.repeat(1e6 / unit.length)}`,
    });
    expect((await box.run('rune --dry-run a -e x')).code).toBe(0);
  },
);
