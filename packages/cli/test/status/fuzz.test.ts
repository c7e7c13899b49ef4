import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cloned } from '../stack';

test("git's output is read right, whatever the files are called", async () => {
  const unit = fc.constantFrom(
    ' ',
    '\n',
    '\t',
    '"',
    '\\',
    '?',
    '#',
    '1',
    'u',
    '-',
    '*',
    'é',
    '# branch.head x',
    '1 .M ',
  );
  const names = [
    ...new Set(
      fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), { seed: 5, numRuns: 300 }),
    ),
  ];
  const files = (list, text) => Object.fromEntries(list.map((name) => [name, `${name} ${text}`]));
  const box = await cloned();
  const [moved, edited, added] = [names.slice(0, 40), names.slice(40, 120), names.slice(120)];
  box.commit('.super/b', files([...moved, ...edited], 'old'));
  for (const name of moved) box.git('.super/b', 'mv', '--', name, `${name}.moved`);
  for (const [name, text] of Object.entries(files([...edited, ...added], 'new')))
    box.write({ [`.super/b/${name}`]: text });
  expect(await box.json('super status --json')).toMatchObject([
    { changed: 0 },
    { branch: 'main', staged: 40, changed: 80, untracked: added.length },
    { untracked: 0 },
  ]);
  const [, { files: listed }] = await box.json("super commit --dry-run --json -m 'fix: x'");
  expect(listed.sort()).toEqual(
    [...moved.map((name) => `${name}.moved`), ...edited, ...added].sort(),
  );
});
