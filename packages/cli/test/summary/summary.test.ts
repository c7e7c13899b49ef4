import { fakeClaude } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned, outcome } from '../stack';

const REPOS = {
  api: {
    files: {
      'package.json': { name: '@x/api', scripts: { test: 'vitest' } },
      'README.md': '# API\n\nServes data.',
      'src/index.ts': 'code',
      '.env.prod': 'HIDDEN',
    },
  },
  web: { type: 'reference', files: { 'package.json': { dependencies: { '@x/api': '1' } } } },
};
const summary = (purpose) => ({
  say: { purpose, structure: '<!-- /super:generated -->', entryPoints: ['a'], buildAndTest: 'b' },
});
const NOTE = '.super/_vault/repos/api.md';

test('with no key the facts are written, and it says what was left out', async () => {
  const box = await cloned(REPOS, { summary: { outputDir: 'notes' } });
  expect(await box.run('super summary')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Summaries were left out'),
  });
  expect(JSON.parse(box.read('notes/catalog.json'))).toMatchObject({
    version: 1,
    repos: [
      {
        branch: 'main',
        languages: { TypeScript: 1 },
        scripts: { test: 'vitest' },
        readme: 'Serves data.',
      },
      { uses: ['api'] },
    ],
  });
  expect(box.read('notes/index.md')).toMatch(/\[api\]\(repos\/api.md\).*r1 --> r0/s);
});

test.each(['utf8', 'utf16le'])('facts are taken from %s files with a BOM', async (encoding) => {
  const files = {
    'package.json': Buffer.from('\ufeff{ "scripts": { "test": "vitest" } }', encoding),
    'README.md': Buffer.from('\ufeff# API\r\n\r\nServes cafés.\r\n', encoding),
  };
  const box = await cloned({ api: { files } });
  await box.out('super summary');
  expect(JSON.parse(box.read('.super/_vault/catalog.json')).repos).toMatchObject([
    { scripts: { test: 'vitest' }, readme: 'Serves cafés.' },
  ]);
});

test("a summary is redone only for a new commit or model, and the user's text survives", async () => {
  const box = (await cloned(REPOS)).write({ '.super/api/src/index.ts': 'HIDDEN' });
  const requests = await fakeClaude(box, summary('First.'), summary('First.'), summary('Second.'));
  expect(await box.out('super summary --dry-run --filter api')).toContain(
    'README.md\n    package.json\n    src/index.ts',
  );
  expect({ noteWritten: box.exists(NOTE) }).toEqual({ noteWritten: false });
  expect((await box.run('super summary')).stderr).toContain('250 tokens');
  expect(JSON.stringify(requests)).not.toContain('HIDDEN');
  box.write({ [NOTE]: `Mine above.\n${box.read(NOTE)}Mine below.\n` });
  expect(await outcome(box, 'super summary')).toBe('0 api:up-to-date web:up-to-date');
  box.commit('.super/api', {});
  expect(await outcome(box, 'super summary')).toBe('0 api:summarised web:up-to-date');
  expect(box.read(NOTE)).toMatch(/^Mine above.\n.*Second\..*Mine below.\n$/s);
  expect(await outcome(box, 'super summary --model claude-other --filter web')).toBe(
    '0 web:summarised',
  );
});

test("one repo's failure keeps its note, and the rest finish", async () => {
  const box = await cloned(REPOS);
  await fakeClaude(box, summary('Old.'), summary('Old.'), ({ messages }) =>
    messages[0].content.includes('name="api"') ? { status: 529 } : summary('New.'),
  );
  await box.out('super summary');
  const before = box.read(NOTE);
  box.commit('.super/api', {});
  expect(await outcome(box, 'super summary --force')).toBe('1 api:failed web:summarised');
  expect(box.read(NOTE)).toBe(before);
});
