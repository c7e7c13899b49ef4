import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { follow, rewrite } from './follow';
import { blocksOf, PAGES, read } from './pages';
import { readerOf } from './readers';

const LINK = `mkdir -p ../node_modules/@super-repo; ln -s ${CHECKOUT}/packages/cli ../node_modules/@super-repo/cli`;

test.each(PAGES.filter((page) => /^```console/m.test(read(page))))(
  'the examples of %s print what it shows',
  async (page) => {
    const wrong = await follow(page, await readerOf(page));
    if (process.env.UPDATE_DOCS) rewrite(page, wrong);
    expect(wrong.map(({ start, end, ...step }) => step)).toEqual([]);
  },
  600_000,
);

test('the programs of docs/library.md run', async () => {
  const box = (await readerOf('docs/library.md')).write({
    'rune.config.json': { scripts: { build: 'true' } },
    'super.config.json': {
      repos: [{ name: 'api', url: 'git@example.com:team/api.git', checks: [] }],
    },
    ...Object.fromEntries(
      blocksOf('docs/library.md').map(({ file, text }) => [file.replace('.mts', '.mjs'), text]),
    ),
  });
  expect(await box.out(`${LINK}; set -e; for file in *.mjs; do node $file; done`)).toMatch(
    /'#12'.*add paging.*true.*build succeeded.*api main.*planned/s,
  );
});

test('every TypeScript example compiles', async () => {
  const sources = PAGES.flatMap(blocksOf).filter(({ language }) => language === 'ts');
  const box = sandbox(Object.fromEntries(sources.map(({ text }, index) => [`${index}.mts`, text])));
  const flags = `--strict --noEmit --module node16 --target es2022 --types node --typeRoots ${CHECKOUT}/node_modules/@types`;
  expect(sources.length).toBeGreaterThan(5);
  expect(await box.run(`${LINK}; ${CHECKOUT}/node_modules/.bin/tsc ${flags} *.mts`)).toMatchObject({
    code: 0,
    stdout: '',
  });
});
