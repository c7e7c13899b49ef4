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
