import { createRequire } from 'node:module';
import { CHECKOUT } from '@super-repo/testing';
import Ajv from 'ajv';
import { expect, test } from 'vitest';

const load = (path) => createRequire(import.meta.url)(`${CHECKOUT}/packages/cli/dist/${path}`);

// Programs rely on these. A name may be added here on purpose, and never taken away.
test.each([
  [
    'index',
    'ConfigError SuperRepoError buildCatalog commitStack defineConfig factoryOf formatCommitMessage loadConfig parseCommitMessage pullStack pushStack readCatalog resolveStack runInStack stackStatus summarizeStack validateCommitMessage writeVault',
  ],
  [
    'rune',
    'RuneConfigError asyncRun concurrent defineConfig defineScript env exec extractDescriptionsFromSource findPackageRoot findScript load loadConfig loadEnvByName onRunEvent parseConfig renderList run runScript serial stop syncToPackageJson',
  ],
  [
    'czar',
    'CommitMessageError CzarConfigError defineConfig formatCommitMessage loadConfig nextVersion parseCommitMessage releaseNotes validateCommitMessage validateCommitMessageAsync',
  ],
  [
    'factory',
    'acceptItem addItem readActivity readBacklog readItemState removeItem retryItem runLoop stopLoop',
  ],
  ['nx', 'createNodes createNodesV2 name preTasksExecution'],
])('%s exports exactly its names', (entry, names) => {
  expect(
    Object.keys(load(`${entry}.js`))
      .sort()
      .join(' '),
  ).toBe(names);
});

test.each([
  [
    'rune',
    {
      scripts: {
        a: 'x',
        b: ['x'],
        c: { run: 'x', deps: ['a'], ready: { log: 'up' } },
        d: { run: 'x', args: { n: { type: 'number', default: 1 } }, confirm: 'Sure?' },
      },
    },
    [
      { scripts: { a: 1 } },
      { scripts: { a: { rnu: 'x' } } },
      { scripts: { a: { run: 'x', args: { n: { type: 'int' } } } } },
    ],
  ],
  [
    'super',
    { repos: [{ name: 'a', url: 'x' }], factory: { ship: 'pr' } },
    [{ repos: [{ url: 'x' }] }, { factory: { limits: { items: 0 } } }],
  ],
  ['czar', { rules: { 'header-max-length': ['warn', 72] } }, [{ rules: { nope: 'off' } }]],
])("%s's JSON Schema tells a good config from a bad one", (tool, good, bad) => {
  const validate = new Ajv({ strict: false }).compile(load(`schemas/${tool}.json`));
  expect(validate({ $schema: 'x', ...good }), JSON.stringify(good)).toBe(true);
  for (const config of bad) expect(validate(config), JSON.stringify(config)).toBe(false);
});
