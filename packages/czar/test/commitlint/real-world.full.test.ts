import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { lastMessage, staged } from '../repo';
import { COMMITLINT } from './judge';

const ONLY_WIP = "{ rules: { 'type-enum': [2, 'always', ['wip']] } }";

/** Whether each tool passes a message. `theirs` is given where commitlint's flags differ. */
async function passes(box, ours, theirs = ours) {
  const [czar, commitlint] = await Promise.all([
    box.run(`czar validate ${ours}`),
    box.run(`node ${COMMITLINT} ${theirs}`),
  ]);
  return { czar: czar.code === 0, commitlint: commitlint.code === 0 };
}

test.each([
  `config = ${ONLY_WIP}; module.exports = config`,
  `/** @type {import('x')} */ const package = ${ONLY_WIP}; module.exports = package`,
  `module.exports = ${ONLY_WIP}; return`,
  `module.exports = require('bundle').define(${ONLY_WIP})`,
  `import bundle from 'bundle'; export default bundle.define(${ONLY_WIP})`,
])('CommonJS runs as it does in Node: %s', async (source) => {
  const box = sandbox({
    [`commitlint.config.${source.startsWith('import') ? 'mjs' : 'js'}`]: source,
    // A bundle that a loader may take for an ES module, and that needs Node's own `require`.
    'node_modules/bundle/index.js': `const sample = \`\nexport default 1\n\`;
      if (require('process').__esModule) throw new Error('wrapped');
      exports.define = (config) => config;`,
    wip: 'wip: x',
    fix: 'fix: x',
  });
  expect(await passes(box, '< wip')).toEqual({ czar: true, commitlint: true });
  expect(await passes(box, '< fix')).toEqual({ czar: false, commitlint: false });
});

test("--config takes a file of any name for commitlint's, if its levels are numbers", async () => {
  const box = sandbox({ 'config/lint.js': `module.exports = ${ONLY_WIP}`, plain: 'plain words' });
  expect(await passes(box, '--config config/lint.js < plain')).toEqual({
    czar: true,
    commitlint: true,
  });
});

test.each(['/^wip\\n/', '/^wip$/'])(
  'ignores gets the line ends that commitlint gives: %s',
  async (pattern) => {
    const box = sandbox();
    const config = `module.exports = { rules: { 'type-empty': [2, 'never'] }, ignores: [(text) => ${pattern}.test(text)] }`;
    box.commit('.', { 'commitlint.config.js': config, message: 'wip\n' }, 'wip');
    const [file, last] = [
      await passes(box, '--file message', '--edit message'),
      await passes(box, '--last'),
    ];
    expect([file.czar, last.czar]).toEqual([file.commitlint, last.commitlint]);
  },
);

test("a czar config's ignores get the same text from every source", async () => {
  const box = sandbox();
  box.commit('.', { 'czar.config.json': { ignores: ['^wip$'] } }, 'wip');
  for (const command of ['czar validate --last', 'echo wip | czar validate'])
    expect((await box.run(command)).code, command).toBe(0);
});

test('czar commit in a subfolder has the rules that the hook has', async () => {
  const box = staged({
    'packages/api/a': '',
    'packages/web/a': '',
    'commitlint.config.js':
      "module.exports = { rules: { 'scope-enum': [2, 'always', require('fs').readdirSync('packages')] } }",
  });
  const cwd = 'packages/api';
  expect((await box.run("czar commit -m 'fix(gone): x'", { cwd })).stderr).toContain('scope-enum');
  await box.out("czar commit -m 'fix(web): x'", { cwd });
  expect(lastMessage(box)).toBe('fix(web): x');
});

test.each([
  [{ extends: '@commitlint/config-angular' }, 'feat: x'],
  [{ rules: { 'type-empty': [2, 'never'] } }, 'feat: x'],
  [{ extends: '@commitlint/config-conventional' }, 'feat!: x'],
])('--breaking adds "!" only where the config allows it: %j', async (config, header) => {
  const box = sandbox({ '.commitlintrc.json': config });
  expect(await box.out('czar build --type feat --description x --breaking gone')).toBe(
    `${header}\n\nBREAKING CHANGE: gone\n`,
  );
});

test('czar build can sign off, for a config that asks for it', async () => {
  const box = staged({
    '.commitlintrc.json': { rules: { 'signed-off-by': [2, 'always', 'Signed-off-by:'] } },
  });
  expect(await box.out("czar build -s -m 'fix: x'")).toMatch(/^fix: x\n\nSigned-off-by: .+\n$/);
});
