import { join } from 'node:path';
import { BINS, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { headers, link, packageFolder } from '../repo';

const TOOLS = {
  husky: 'bin.js',
  lefthook: 'bin/index.js',
  'simple-git-hooks': 'cli.js',
};

/** A repo in which czar and a hook manager are installed in `folder`, and are not on PATH. */
async function project(tool, files, folder = '.') {
  const box = sandbox();
  box.commit('.', { '.gitignore': 'node_modules', [`${folder}/package.json`]: {}, ...files });
  link(box, join(BINS, 'czar.js'), `${folder}/node_modules/.bin/czar`);
  link(box, packageFolder(tool), `${folder}/node_modules/${tool}`);
  link(box, `../${tool}/${TOOLS[tool]}`, `${folder}/node_modules/.bin/${tool}`);
  await box.out('rm ../bin/czar');
  const install = () => box.run('node_modules/.bin/czar hook install', { cwd: folder });
  return { box, install };
}

/** The lines that the advice sets off by indenting them. */
const linesIn = ({ stderr }) => stderr.match(/(?<=^ {4}).*/gm).join('\n');

async function expectChecked(box, type = 'fix') {
  expect((await box.run("git commit --allow-empty -m 'nope: x'")).stderr).toContain('type-enum');
  await box.out(`git commit --allow-empty -m '${type}: x'`);
  expect(headers(box)).toEqual([`${type}: x`, 'chore: change files']);
}

test('husky', async () => {
  const { box, install } = await project('husky', {});
  await box.out('node_modules/.bin/husky');
  const advice = await install();
  expect(advice).toMatchObject({ code: 1, stderr: expect.stringContaining(' .husky/commit-msg') });
  box.write({ '.husky/commit-msg': linesIn(advice) });
  await expectChecked(box);
  expect(await install()).toMatchObject({ code: 0, stdout: expect.stringContaining('already') });
  expect((await box.run('git commit --allow-empty -m x')).stderr).toContain('npx czar commit');
  expect((await box.run('node_modules/.bin/czar hook uninstall')).stderr).toContain(
    ' .husky/commit-msg',
  );
});

test('husky, with the package and its config in a subfolder', async () => {
  const { box, install } = await project(
    'husky',
    { 'my web/czar.config.json': { types: ['wip'] } },
    'my web',
  );
  await box.out(`'my web/node_modules/.bin/husky' 'my web/hooks'`);
  const advice = await install();
  expect(advice.stderr).toContain(' hooks/commit-msg');
  box.write({ 'my web/hooks/commit-msg': linesIn(advice) });
  await expectChecked(box, 'wip');
  // Where npx would not find czar, it would download another package of that name.
  for (const cwd of ['.', 'my web/hooks']) {
    const { stderr } = await box.run("git commit --allow-empty -m 'nope: y'", { cwd });
    const retry = /Correct it with: (.*)/.exec(stderr)[1];
    expect(retry.startsWith('npx')).toBe(cwd !== '.');
    if (cwd === '.') await box.out(`${retry} --type wip`);
  }
  expect(headers(box)[0]).toBe('wip: y');
});

test('husky in a subfolder of a fresh clone: the command to set it up works', async () => {
  const { box, install } = await project('husky', { 'web/.husky/commit-msg': '' }, 'web');
  box.write({ 'web/.husky/commit-msg': linesIn(await install()) });
  await box.out(/Run: (.*)/.exec((await install()).stderr)[1], { cwd: 'web' });
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test.each([
  ['checks something else', '#!/bin/sh\nczar validate --last', 'Add this line'],
  ['git would not run', 'czar validate --file "$1"', 'chmod +x'],
])("the user's own hook is no success if it is one that %s", async (_, script, advice) => {
  const box = sandbox();
  box.commit('.', {});
  expect(
    await box.write({ '.git/hooks/commit-msg': script }).run('czar hook install'),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(advice),
  });
  box.write({ '.git/hooks/commit-msg': '#!/bin/sh\nczar validate --file "$1"' });
  expect(await box.out('chmod +x .git/hooks/commit-msg; czar hook install')).toContain('already');
  await expectChecked(box);
});

test("husky in a fresh clone: commitlint's line is to be replaced, and husky to be run", async () => {
  const { box, install } = await project('husky', {
    '.husky/commit-msg': '# czar validate\nnpx --no -- commitlint --edit $1\n',
  });
  const advice = await install();
  expect(advice.stderr).toMatch(/in place of commitlint.*npx husky/s);
  box.write({ '.husky/commit-msg': linesIn(advice) });
  expect(await install()).toMatchObject({ code: 1, stderr: expect.stringContaining('npx husky') });
  expect(box.exists('.git/hooks/commit-msg')).toBe(false);
});

test.each([
  ['lefthook.yml', '', (lines) => lines],
  ['.config/lefthook.yaml', '', (lines) => lines],
  ['.lefthook.toml', '', (lines) => lines],
  ['lefthook.json', '{}', (lines) => `{${lines}}`],
])('lefthook, with %s', async (file, empty, withLines) => {
  const { box, install } = await project('lefthook', { [file]: empty });
  const advice = await install();
  expect(advice.stderr).toContain(` ${file}`);
  expect(advice.stderr).toContain('npx lefthook install');
  box.write({ [file]: withLines(linesIn(advice)) });
  await box.out('node_modules/.bin/lefthook install');
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test.each([
  ['package.json', (lines) => `{ "simple-git-hooks": { ${lines} } }`],
  ['.simple-git-hooks.json', (lines) => `{ ${lines} }`],
  ['simple-git-hooks.cjs', (lines) => `module.exports = { ${lines} }`],
])('simple-git-hooks, with %s', async (file, withLines) => {
  const { box, install } = await project('simple-git-hooks', { [file]: withLines('') });
  const advice = await install();
  expect(advice.stderr).toContain(` ${file}`);
  box.write({ [file]: withLines(linesIn(advice)) });
  expect((await install()).stderr).toContain('npx simple-git-hooks');
  await box.out('node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

const CALL = 'node_modules/.bin/czar validate';
const job = (hook, more) => `${hook}:\n  commands:\n    czar:\n      ${more}\n`;

test.each([
  ['husky', `${CALL} --file "$1"\r\n`],
  ['husky', `\ufeff${CALL} --file "$1"\n`],
  ['husky', Buffer.from(`\ufeff${CALL} --file "$1"\n`, 'utf16le')],
  ['husky', Buffer.from(`# caf\xe9\n${CALL} --file "$1"\n`, 'latin1')],
  ['husky', `\r\n${CALL} --file "$1"\n`],
  ['husky', `grep -q " #" "$1" || ${CALL} --file "$1"\n`],
  [
    'lefthook',
    `${job('commit-msg', `run: ${CALL} --file {1}`)}${job('pre-push', 'glob: !vendor')}`,
  ],
  ['husky', `true # ${CALL} --file "$1"\n`],
  ['husky', `${CALL} \\\n  --file "$1"\n`],
  ['lefthook', job('pre-push', `run: ${CALL} --file {1}`)],
  ['lefthook', job('commit-msg', `run: ${CALL} --file {1}\n      skip: true`)],
  ['lefthook', job('commit-msg', `run: "true" # ${CALL} --file {1}`)],
  ['lefthook', `commit-msg:\n  jobs:\n    - run: >\n        ${CALL}\n        --file {1}\n`],
])('under %s, install succeeds only if git really checks with %j', async (tool, text) => {
  const isHusky = tool === 'husky';
  const file = isHusky ? '.husky/commit-msg' : 'lefthook.yml';
  const { box, install } = await project(tool, { [file]: text });
  await box.out(`node_modules/.bin/${tool} ${isHusky ? '' : 'install'}`);
  const takes = async (message) =>
    (await box.run(`git commit --allow-empty -m '${message}'`)).code === 0;
  const works = (await takes('fix: x')) && !(await takes('nope: x'));
  expect((await install()).code).toBe(works ? 0 : 1);
});

test('the advice fits an older husky, and a project that lacks czar', async () => {
  const box = sandbox();
  box.commit('.', {
    'package.json': { devDependencies: { husky: '^7.0.4' } },
    '.husky/commit-msg': '',
  });
  expect((await box.run('czar hook install')).stderr).toMatch(
    /npx husky install\n.*Add @super-repo\/cli to devDependencies/s,
  );
});

test("under simple-git-hooks, czar in another hook or a script is not the message's check", async () => {
  const line = `${CALL} --file "$1"`;
  const { install } = await project('simple-git-hooks', {
    'package.json': { scripts: { lint: line }, 'simple-git-hooks': { 'pre-push': line } },
  });
  expect((await install()).stderr).toContain('Add this to package.json');
});
