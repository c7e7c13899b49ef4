import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { answer, ENTER, lastMessage, staged } from '../repo';
import { COMMITLINT, installPresets } from './judge';

const only = (type: string) => ({ rules: { 'type-enum': [2, 'always', [type]] } });
const CONVENTIONAL = { extends: ['@commitlint/config-conventional'] };

function contents(path: string, type: string) {
  const json = JSON.stringify(only(type));
  const yaml = `rules:\n  type-enum: [2, always, [${type}]] # a comment\n`;
  if (path.endsWith('package.json')) return `{ "commitlint": ${json} }`;
  if (path.endsWith('package.yaml')) return `commitlint: ${json}`;
  if (path.endsWith('.json')) return json;
  if (/\.m[jt]s$|\.ts$/.test(path)) return `export default ${json}`;
  return /[jt]s$/.test(path) ? `module.exports = ${json}` : yaml;
}

const IN_A_FOLDER = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((end) => `.commitlintrc${end}`),
  ...['js', 'cjs', 'mjs'].map((end) => `commitlint.config.${end}`),
  ...['ts', 'cts', 'mts'].map((end) => `.commitlintrc.${end}`),
  ...['ts', 'cts', 'mts'].map((end) => `commitlint.config.${end}`),
];
const GLOBAL = ['', '.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs'].map(
  (end) => `../../.config/commitlint/config${end}`,
);

/** The types that each tool allows, which show the config that it found. */
async function typesFound(box, cwd = '.') {
  const [ours, theirs] = await Promise.all([
    box.json('czar config --json', { cwd }),
    box.json(`node ${COMMITLINT} --print-config json`, { cwd }),
  ]);
  return {
    czar: ours.rules.find(({ name }) => name === 'type-enum').value,
    commitlint: theirs.rules['type-enum'][2],
  };
}

test("czar looks in every place that commitlint does, in commitlint's order", async () => {
  const cwd = '../home/repo/web';
  const places = [...IN_A_FOLDER, '../.commitlintrc', '../../.commitlintrc.json', ...GLOBAL];
  const box = sandbox({
    // The search ends at the home folder.
    '../.commitlintrc.json': only('above'),
    '../home/repo/package.json': {},
    ...Object.fromEntries(places.map((path, n) => [`${cwd}/${path}`, contents(path, `t${n}`)])),
  });
  box.git('../home/repo', 'init', '-q');
  for (const [n, path] of places.entries()) {
    expect(await typesFound(box, cwd), path).toEqual({ czar: [`t${n}`], commitlint: [`t${n}`] });
    // An empty file does not count, nor does a manifest without the field.
    box.write({ [`${cwd}/${path}`]: path.startsWith('package') ? '{ "name": "commitlint" }' : '' });
  }
  expect(await box.json('czar config --json', { cwd })).toMatchObject({ path: null });
});

test.each([
  {
    '.config/config.yml': 'cosmiconfig:\n  searchPlaces: [".config/{name}.json"]',
    '.config/commitlint.json': only('wip'),
  },
  { '.config/config.json': { cosmiconfig: {}, commitlint: only('wip') } },
])("cosmiconfig's own settings are followed: %j", async (files) => {
  const box = sandbox({ ...files, '.commitlintrc.json': only('other') });
  expect(await typesFound(box)).toEqual({ czar: ['wip'], commitlint: ['wip'] });
});

test("the hook, czar commit and super commit obey commitlint's config, and none of czar's rules", async () => {
  const box = staged({
    '.commitlintrc.json': only('wip'),
    'super.config.json': { repos: [{ name: 'a', path: '.' }] },
  });
  await box.out('czar hook install');
  for (const command of ['git commit', 'czar commit', 'super commit --no-push']) {
    const commit = (message) => box.run(`date +%N >a; git add a; ${command} -m '${message}'`);
    expect((await commit('chore: x')).stderr).toContain('"chore" is not a type. Use one of: wip');
    for (const message of ['wip: Capital.', 'no type at all', 'Merge branch b']) {
      expect(await commit(message), command).toMatchObject({ code: 0 });
      expect(lastMessage(box)).toBe(message);
    }
  }
});

test('a TypeScript config works after commitlint is removed', async () => {
  const box = sandbox({
    'commitlint.config.ts': `import { RuleConfigSeverity, type UserConfig } from '@commitlint/types';
      import base from '@commitlint/config-conventional';
      const config: UserConfig = { ...base, formatter: '@commitlint/format', helpUrl: 'https://example.com/rules', prompt: {},
        rules: { ...base.rules, 'type-enum': [RuleConfigSeverity.Error, 'always', [...base.rules['type-enum'][2], 'wip']] } };
      export default config;`,
  });
  await box.out("czar validate 'wip!: x'");
  expect((await box.run("czar validate 'fix: X'")).stderr).toMatch(
    /Try: fix: x\nHelp: https:..example.com.rules/,
  );
});

test("the project's own version of a preset comes before czar's", async () => {
  const box = sandbox({
    '.commitlintrc.json': CONVENTIONAL,
    'node_modules/@commitlint/config-conventional/index.js': contents('.js', 'improvement'),
  });
  await box.out("czar validate 'improvement: x'");
});

test('presets and plugins are loaded from the project by their short names', async () => {
  const rule = (name) =>
    `{ '${name}': async ({ subject }) => [subject !== '${name}', 'not ${name}'] }`;
  const box = sandbox({
    '.commitlintrc.yml': 'extends: "@acme"\nplugins: [one]\nrules: { one: [2, always] }',
    'node_modules/@acme/commitlint-config/package.json': {
      type: 'module',
      exports: { import: './x.js' },
    },
    'node_modules/@acme/commitlint-config/x.js':
      "export default { plugins: ['@acme/two'], rules: { two: [1, 'always'] } }",
    'node_modules/commitlint-plugin-one/index.js': `module.exports = { rules: ${rule('one')} }`,
    'node_modules/@acme/commitlint-config/node_modules/@acme/commitlint-plugin-two/package.json': {
      main: 'x.mjs',
    },
    'node_modules/@acme/commitlint-config/node_modules/@acme/commitlint-plugin-two/x.mjs': `export const rules = ${rule('two')}`,
  });
  expect(await box.json("czar validate --json 'a: one'")).toMatchObject({
    errors: [{ rule: 'one', message: 'not one' }],
  });
  expect(await box.json("czar validate --json 'a: two'")).toMatchObject({
    valid: true,
    warnings: [{ rule: 'two' }],
  });
});

test('a formatter prints the findings, as under commitlint', async () => {
  const box = sandbox({
    '.commitlintrc.json': { ...only('wip'), formatter: './format.cjs' },
    'format.cjs':
      'module.exports = ({ errorCount, results: [{ input, errors }] }) => [errorCount, input, errors[0].name, errors[0].level].join()',
  });
  const { code, stdout } = await box.run(`echo 'fix: x' | node ${COMMITLINT}`);
  expect(await box.run("echo 'fix: x' | czar validate")).toMatchObject({ code, stdout });
  expect(stdout).toBe('1,fix: x,type-enum,2\n');
});

test.each([
  ["{ extends: ['gone'] }", 'extends: cannot find "commitlint-config-gone"'],
  ["{ extends: './commitlint.config.js' }", 'goes in a cycle'],
  ["{ plugins: ['gone'] }", 'plugins: cannot find "commitlint-plugin-gone"'],
  ["{ parserPreset: 'gone' }", 'parserPreset: cannot find "gone"'],
  ["{ parserPreset: { parserOpts: { headerPattern: '(' } } }", 'parserPreset: Invalid regular'],
  ["{ formatter: 'gone' }", 'formatter: cannot find "gone"'],
  ["{ $import: './x.json' }", 'does not follow "$import"'],
  ["{ ignores: ['WIP'] }", 'ignores: expected a list of functions'],
  ['{ rules: {} }', 'there are no rules'],
  ['[]', 'expected a commitlint config'],
  ['missing.name', 'commitlint.config.js:1: failed to load: missing is not defined'],
  [
    "{ rules: { 'type-enmu': [0] } }",
    'rules.type-enmu: there is no such rule. Did you mean "type-enum"?',
  ],
  [
    "{ rules: { 'type-empty': [3, 'never'] } }",
    'rules.type-empty: expected the level 0, 1 or 2, found 3',
  ],
  ["{ rules: { 'type-empty': [2] } }", 'expected "always" or "never"'],
  ["{ rules: { 'type-case': [2, 'always', 'kebap-case'] } }", 'Did you mean "kebab-case"?'],
  ["{ rules: { 'type-enum': [2, 'always', 'fix'] } }", 'expected a list'],
  ["{ rules: { 'body-max-length': [2, 'always', 'long'] } }", 'expected a length'],
  [
    "{ rules: { 'scope-enum': async () => { throw new Error('no nx') } } }",
    'rules.scope-enum: its function failed: no nx',
  ],
  [
    "{ rules: { x: [1, 'always'] }, plugins: [{ rules: { x() { throw new Error('oops') } } }] }",
    'could not be run: oops [x]',
  ],
  ["{ rules: { 'type-empty': [0] }, ignores: [async () => false] }", '"ignores" is asynchronous'],
  ["{ rules: { 'type-empty': [0] }, ignores: [() => gone] }", '"ignores" failed: gone is not'],
])('what czar cannot honour is an error that names it: %s', async (config, named) => {
  const box = sandbox({ 'commitlint.config.js': `export default ${config}` });
  expect(await box.run("czar validate 'fix: x'")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(named),
  });
});

test.each([
  ['./.commitlintrc', { '.commitlintrc': 'extends: "@commitlint/config-angular"' }],
  [
    './commitlint.config.js',
    { 'commitlint.config.js': "module.exports = { extends: ['@commitlint/config-angular'] }" },
  ],
  [
    './package.json',
    { 'package.json': { commitlint: { extends: ['@commitlint/config-angular'] } } },
  ],
  [
    './lint.json',
    { 'lint.json': { extends: ['@commitlint/config-angular'], defaultIgnores: true } },
  ],
  ['@commitlint/config-angular', {}],
])('a czar config extends %s, and changes only what it names', async (base, files) => {
  const rules = { 'subject-case': 'warn', 'header-max-length': 20, 'body-max-length': 5 };
  const box = sandbox({ ...files, 'czar.config.json': { extends: base, scopes: ['api'], rules } });
  const { errors, warnings } = await box.json(
    "czar validate --json 'chore(web)!: API is too long\n\nabcdef'",
  );
  expect({
    errors: errors.map(({ rule }) => rule).sort(),
    warnings: warnings.map(({ rule }) => rule),
  }).toEqual({
    errors: [
      'body-max-length',
      'header-max-length',
      'scope-enum',
      'subject-exclamation-mark',
      'type-enum',
    ],
    warnings: ['subject-case'],
  });
});

test('a czar config comes first, and czar config says what it hides', async () => {
  const box = sandbox({
    'czar.config.json': { extends: './from-commitlint.json' },
    'from-commitlint.json': { types: ['ours'] },
    '.commitlintrc.json': only('theirs'),
    'web/package.json': {},
  });
  for (const cwd of ['.', 'web']) await box.out("czar validate 'ours: x'", { cwd });
  await box.out("czar -c .commitlintrc.json validate 'theirs: x'");
  expect((await box.run('czar config')).stderr).toContain('.commitlintrc.json is not used');
});

test('a czar config takes functions and short settings for every rule', async () => {
  const box = sandbox({
    'czar.config.js': `export default { rules: { 'scope-empty': 'error', 'subject-min-length': ['warn', 3],
      'scope-enum': async ({ cwd }) => [2, 'always', require('node:fs').readdirSync(cwd + '/packages')] } }`,
    'packages/api/a': '',
    'open.json': { rules: { 'body-min-length': 'error' } },
  });
  expect(await box.json("czar validate --json 'Fix: x'")).toMatchObject({
    errors: [{ rule: 'type-case' }, { rule: 'scope-empty' }],
    warnings: [{ rule: 'subject-min-length', column: 6 }],
  });
  expect((await box.run("czar validate 'fix(apo): mend'")).stderr).toContain('Try: fix(api): mend');
  expect((await box.run('czar -c open.json validate x')).stderr).toContain(
    'open.json: rules.body-min-length: this rule needs a value',
  );
});

test('czar config prints each rule with its source', async () => {
  const box = sandbox({
    '.commitlintrc.json': {
      ...CONVENTIONAL,
      rules: { 'scope-empty': [1, 'never'], 'header-trim': [0] },
    },
    'czar.config.json': {
      extends: './.commitlintrc.json',
      strict: true,
      rules: { 'header-max-length': 72 },
    },
  });
  installPresets(box);
  const text = await box.out('czar config');
  expect(text).toMatch(/^12 rules in force, by czar.config.json\./);
  expect(text).toMatch(
    /From .commitlintrc.json:\n +header-trim +off\n +scope-empty +warn +never\n/,
  );
  expect(text).toMatch(
    /From @commitlint.config-conventional, then czar.config.json:\n +header-max-length +error +always +72\n/,
  );
  expect((await sandbox().json('czar config --json')).rules).toContainEqual({
    name: 'header-max-length',
    level: 'error',
    when: 'always',
    value: 100,
    from: ['default'],
  });
});

test('the prompt asks for a whole header if the config has a form of its own', async () => {
  const box = staged({
    '.commitlintrc.json': {
      parserPreset: {
        parserOpts: {
          headerPattern: '^\\[(\\w+)\\] (.*)$',
          headerCorrespondence: ['type', 'subject'],
        },
      },
      rules: { 'type-empty': [2, 'never'], 'signed-off-by': [2, 'always', 'Signed-off-by:'] },
    },
  });
  const run = await box.terminal('czar');
  await answer(
    run,
    ['Header', `[UI] Mend it${ENTER}`],
    ['Body', ENTER + ENTER],
    ['Add my sign-off', ENTER],
    ['Ready?', ENTER],
  );
  expect((await run.done).code).toBe(0);
  expect(lastMessage(box)).toBe('[UI] Mend it\n\nSigned-off-by: Test <test@example.com>');
});
