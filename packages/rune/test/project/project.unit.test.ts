import { sandbox } from '@super-repo/testing';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { emptyConfig } from '../../src/config/load';
import { scriptsOf } from '../../src/project/package-source';
import { createProject } from '../../src/project/project';
import { callerRunsHook, isPlainProxy, parseProxy } from '../../src/project/proxy';
import { lateTasks } from '../../src/project/xrun/task-set';
import { translateTask } from '../../src/project/xrun/translate';

afterEach(() => vi.unstubAllEnvs());

function projectOf(config, packageScripts, configPath) {
  const manifest = packageScripts && {
    path: '/app/pkg/package.json',
    data: { scripts: packageScripts },
  };
  return createProject({
    root: '/app',
    config: { ...emptyConfig(), ...config },
    configPath,
    package: manifest,
    packageScripts: scriptsOf(manifest),
  });
}

test('the config wins a name, then a script folder, then package.json, then a namespace', () => {
  const box = sandbox({ 'a.sh': '', 'b.sh': '', 'db/up.sh': '' });
  const { scripts } = projectOf(
    {
      scripts: { a: 'x', 'ns/a': 'x', 'ns/b': 'x', 'ns/c': 'x', 'ns/d': 'x' },
      scriptDirs: [box.dir],
      namespaces: ['ns'],
    },
    { a: 'x', b: 'x', c: 'x' },
  );
  expect(scripts.find('a')).toMatchObject({ name: 'a', source: 'config', cwd: '/app' });
  expect(scripts.find('b')).toMatchObject({ name: 'b', source: 'folder', cwd: '/app' });
  expect(scripts.find('c')).toMatchObject({ name: 'c', source: 'package.json', cwd: '/app/pkg' });
  expect(scripts.find('d')).toMatchObject({ name: 'ns/d', source: 'config' });
  expect(scripts.names()).toEqual(['a', 'ns/a', 'ns/b', 'ns/c', 'ns/d', 'b', 'db:up', 'c']);
  for (const name of ['a', 'db:up', 'c'])
    expect(scripts.find(name).hooks).toEqual({ pre: `pre${name}`, post: `post${name}` });
});

test('a bare name is looked for in the namespaces in their order', () => {
  const config = { scripts: { 'one/a': 'x', 'two/a': 'x' }, namespaces: ['none', 'two', 'one'] };
  expect(projectOf(config).scripts.find('a').name).toBe('two/a');
});

test('"/name" finds only the config\'s script, and "npm/name" only package.json\'s', () => {
  const { scripts } = projectOf({ scripts: { both: 'x', own: 'x' } }, { both: 'y', npm: 'y' });
  expect(scripts.find('/both')).toMatchObject({ name: 'both', source: 'config' });
  expect(scripts.find('/npm')).toBeUndefined();
  expect(scripts.find('npm/own')).toBeUndefined();
  expect(scripts.find('npm/npm')).toMatchObject({ name: 'npm', hooks: { pre: 'prenpm' } });
  expect(scripts.find('npm/both')).toMatchObject({
    name: 'npm/both',
    spec: { run: 'y' },
    hooks: { pre: 'npm/preboth', post: 'npm/postboth' },
  });
});

test("a task that is loaded while rune runs beats the config's script", () => {
  const { scripts } = projectOf({ scripts: { a: 'early' } });
  lateTasks.scripts.a = { run: 'late' };
  onTestFinished(() => void delete lateTasks.scripts.a);
  expect(scripts.find('a').spec.run).toBe('late');
  expect(scripts.names()).toEqual(['a']);
});

test('an xrun task has no hooks', () => {
  const { scripts } = projectOf({ scripts: { a: translateTask('a', 'x') } });
  expect(scripts.find('a').hooks).toBeUndefined();
});

test('a plain proxy in package.json is no script, and neither is an entry that is not text', () => {
  const { scripts } = projectOf({}, { a: 'rune a', b: 'rune b --fix', c: 'rune a', d: 5 });
  expect(scripts.names()).toEqual(['b', 'c']);
  expect(scripts.find('toString')).toBeUndefined();
});

test.each([
  ['lint', 'package.json hands "lint" to rune, but there is no rune config.', 'rune sync'],
  ['e2e:*', 'No script matches "e2e:*".', '* stops at ":"'],
  ['run', 'There is no script "run".', 'Leave out "run"'],
  ['mermaid', 'There is no script "mermaid".', '--graph=mermaid'],
  ['tset', 'There is no script "tset".', 'Did you mean "test"?'],
  ['deploy', 'There is no script "deploy".', 'rune list'],
])('the missing script %j is explained', (name, expectedCause, advice) => {
  const { scripts } = projectOf({}, { lint: 'rune lint', test: 'x', runs: 'x' });
  const [cause, fix] = scripts.explainMissing(name);
  expect(cause).toBe(expectedCause);
  expect(fix).toContain(advice);
});

test('the explanation says which config lacks the script, or that there is no project', () => {
  const explain = (...facts) =>
    projectOf(...facts)
      .scripts.explainMissing('a')
      .join(' ');
  expect(explain({}, { a: 'rune a' }, 'rune.config.ts')).toContain('rune.config.ts has no such');
  expect(explain({}, undefined, 'rune.config.ts')).toContain('rune list');
  expect(explain({})).toContain('rune init');
});

test.each([
  { name: 'a', command: 'rune a', proxy: { rest: '' }, isPlain: true },
  { name: 'list', command: 'rune --run list', proxy: { rest: '' }, isPlain: true },
  { name: '-x', command: 'rune --run -- -x', proxy: { rest: '' }, isPlain: true },
  { name: "it's $5", command: `rune 'it'\\''s $5'`, proxy: { rest: '' }, isPlain: true },
  { name: 'a', command: 'rune a && ls', proxy: { rest: '&& ls' }, isPlain: false },
  { name: 'a', command: 'rune -c "b c" a', proxy: { config: 'b c', rest: '' }, isPlain: false },
  { name: 'a', command: 'rune ab', isPlain: false },
  { name: 'a', command: 'prune a', isPlain: false },
  { name: 'a;ls', command: 'rune a;ls', isPlain: false },
])('$command is read as a proxy only if it runs $name', ({ name, command, ...expected }) => {
  const found = { proxy: parseProxy(name, command), isPlain: isPlainProxy(name, command) };
  expect(found).toEqual(expected);
});

test.each([
  { who: 'npm', runs: true },
  { who: 'Yarn 1', agent: 'yarn/1.22.0', runs: true },
  { who: 'Yarn 4', agent: 'yarn/4.0.0', runs: false },
  { who: 'npm, for a hook that package.json lacks', hook: 'posta', runs: false },
  { who: 'npm, while it runs another script', event: 'b', runs: false },
  { who: 'npm, while it runs a script that is no proxy', script: 'ls && rune a', runs: false },
])('whether the hook is left to $who is $runs', ({ agent, event, script, hook, runs }) => {
  vi.stubEnv('npm_execpath', undefined);
  vi.stubEnv('npm_config_user_agent', agent ?? 'npm/10.0.0');
  vi.stubEnv('npm_lifecycle_event', event ?? 'a');
  vi.stubEnv('npm_lifecycle_script', script ?? 'rune a');
  const project = projectOf({}, { a: 'rune a', prea: 'x' });
  expect(callerRunsHook(project, 'a', hook ?? 'prea')).toBe(runs);
});
