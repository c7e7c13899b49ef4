import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOG, ran, workspace } from './fixture';

const scripts = { build: LOG };
const member = (dependencies, list = 'dependencies') => ({
  scripts,
  manifest: { [list]: dependencies },
  files: { 'a.js': '', 'a.test.js': '' },
});

/** Has every way to link a package, and has changed since its first commit. */
function shop(settings = '') {
  const box = workspace(
    {
      '//': member({}),
      core: member({}),
      '@shop/ui': member({ core: 'workspace:^' }),
      '@shop/api': member({ other: 'workspace:core@*' }, 'devDependencies'),
      app: member({ '@shop/ui': 'file:../ui', '@shop/api': 'workspace:~' }),
      docs: member({ '@shop/ui': '^1.0.0', core: '^2.0.0' }),
      cli: member({ app: 'workspace:*' }, 'peerDependencies'),
    },
    {
      'pnpm-workspace.yaml': `packages: ['packages/*', 'tools/**']\n${settings}`,
      'tools/deep/lint/package.json': {
        name: 'lint',
        scripts,
        dependencies: {
          core: 'link:../../../packages/core',
          cli: 'workspace:../../../packages/cli',
        },
      },
    },
  );
  box.commit('.', {});
  box.commit('.', { 'packages/ui/a.js': '1', 'a.js': '1' });
  return box.write({ 'packages/api/a.test.js': '1', 'packages/docs/untracked': '' });
}

async function expectSameAsPnpm(box, filters, cwd = '.') {
  const flags = filters.map((filter) => `--filter '${filter}'`).join(' ');
  const chosen = async (tool) =>
    (
      await ran(box, `${tool} -r ${flags} ${tool === 'pnpm' ? 'run' : ''} build; true`, { cwd })
    ).sort();
  expect({ filters, chosen: await chosen('rune') }).toEqual({
    filters,
    chosen: await chosen('pnpm'),
  });
}

const FORMS = [
  'core',
  'ui',
  '@shop/*',
  '*',
  'c*',
  'root',
  './packages/app',
  './packages/*',
  './tools/**',
  '.',
  'app...',
  'app^...',
  '...core',
  '...^ui',
  '...ui...',
  'docs...',
  '{./packages/app}...',
  '!core',
  '!./packages/*',
  '!...ui',
  '[HEAD]',
  '[HEAD~]',
  '...[HEAD]',
  '[HEAD~]...',
  '{packages}[HEAD~]',
  '@shop/*{./packages/**}',
];

test('each form selects what pnpm selects', async () => {
  const box = shop();
  expect(await ran(box, 'pnpm --filter app... run build')).toHaveLength(4);
  for (const filters of [[], ...FORMS.map((form) => [form])]) await expectSameAsPnpm(box, filters);
}, 300_000);

test('several filters together select what pnpm selects, from any folder', async () => {
  const box = shop();
  const cases = fc.tuple(
    fc.array(fc.constantFrom(...FORMS, 'nope', '../ui'), { minLength: 2, maxLength: 3 }),
    fc.constantFrom('.', 'packages/app'),
  );
  // pnpm's git fails on a folder that does not exist, or is outside the repo.
  for (const [filters, cwd] of fc.sample(cases, { seed: 3, numRuns: 30 }))
    await expectSameAsPnpm(box, filters, filters.includes('{packages}[HEAD~]') ? '.' : cwd);
}, 300_000);

test.each([
  { setting: 'linkWorkspacePackages: true', filters: ['docs...'] },
  { setting: 'includeWorkspaceRoot: true', filters: ['!core'] },
  { setting: "testPattern: ['**/*.test.js']", filters: ['...[HEAD]'] },
  { setting: "changedFilesIgnorePattern: ['**/a.js']", filters: ['[HEAD~]'] },
])('$setting changes the choice as it does for pnpm', async ({ setting, filters }) => {
  await expectSameAsPnpm(shop(setting), filters);
});
