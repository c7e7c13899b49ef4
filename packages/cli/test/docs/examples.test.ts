import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(CHECKOUT, page), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text]) => ({
    language,
    text,
    file: /^\/\/ (\S+)\n/.exec(text)?.[1],
  }));
const LINK = `mkdir -p ../node_modules/@super-repo; ln -s ${CHECKOUT}/packages/cli ../node_modules/@super-repo/cli`;

/** A repo in which git@example.com:team/api.git and web.git are local folders. */
function reader() {
  const box = sandbox();
  box.commit('.', { 'package.json': {} });
  for (const name of ['api', 'web'])
    box.git(
      '.',
      'config',
      '--global',
      `url.${box.remote(name)}.insteadOf`,
      `git@example.com:team/${name}.git`,
    );
  box.env.GIT_SSH_COMMAND = 'false';
  return box;
}

// A block that starts with a file's name is saved. In a console block, each line shown must be printed.
test.each(PAGES.filter((page) => read(page).includes('```console')))(
  'the examples of %s work',
  async (page) => {
    const box = reader();
    for (const { language, text, file } of blocksOf(page)) {
      if (file) box.write({ [file]: text });
      if (language !== 'console') continue;
      const steps = text
        .split(/^\$ /m)
        .slice(1)
        .map((step) => step.trimEnd().split('\n'));
      box.write({
        '../example': `set -e; exec 2>&1\n${steps.map(([command]) => command).join('\necho ====\n')}`,
      });
      const printed = (await box.out('bash ../example')).split('====\n');
      for (const [index, [, ...lines]] of steps.entries())
        for (const line of lines) expect(printed[index]).toContain(line);
    }
  },
);

test('the programs of docs/library.md run', async () => {
  const box = reader().write({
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

test('every link leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = join(dirname(page), path);
        if (!existsSync(join(CHECKOUT, target))) return true;
        return (
          anchor &&
          !read(target)
            .match(/^#+ .*/gm)
            .some(
              (title) =>
                title
                  .toLowerCase()
                  .replace(/^#+ |[^\w -]/g, '')
                  .replaceAll(' ', '-') === anchor,
            )
        );
      })
      .map(([link]) => page + link),
  );
  expect(broken).toEqual([]);
});
