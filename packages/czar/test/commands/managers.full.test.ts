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
  const install = (flags = '') =>
    box.run(`node_modules/.bin/czar hook install ${flags}`, { cwd: folder });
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
  ['ends before czar', '#!/bin/sh\nexit 0\nczar validate --file "$1"', 'never gets to czar'],
  ['hands over before czar', '#!/bin/sh\nexec true\nczar validate <"$1"', 'never gets to czar'],
  ['ignores the verdict', '#!/bin/sh\nczar validate --file "$1"\necho ok', 'goes on after czar'],
  ['ignores it on one line', '#!/bin/sh\nczar validate --file "$1"; echo ok', 'goes on after czar'],
  [
    'goes on to a script',
    '#!/bin/sh\nczar validate --file "$1"\n./ticket.sh',
    'goes on after czar',
  ],
  ["has lefthook's argument", '#!/bin/sh\nczar validate --file {1}', 'write: --file "$1"'],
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

test.each([
  "#!/usr/bin/env node\nconst run = require('child_process').execFileSync;\nrun('sh', ['-c', 'CZAR', '-', process.argv[2]]);\nconsole.log('ok');",
  '#!/bin/sh -eu\nCZAR\necho ok',
  '#!/bin/sh\nset -o errexit\nCZAR\necho ok',
  '#!/bin/sh\nCZAR\nstatus=$?\necho ok\nexit $status',
  '#!/bin/sh\nif ! CZAR; then\n  exit 1\nfi\necho ok',
  '#!/bin/sh\nif true; then\n  CZAR\nelif false; then\n  echo a\nelse\n  echo b\nfi',
  '#!/bin/sh\nCZAR; status=$?; echo ok; exit $status',
  '#!/bin/sh\ncase x in\n  x) CZAR ;;\nesac',
  '#!/bin/sh\nif false; then\n  exit 0\nelse\n  CZAR\nfi\n\n# the end\n',
])("the user's own hook may heed czar in its own way: %j", async (script) => {
  const box = sandbox();
  box.commit('.', {});
  box.write({ '.git/hooks/commit-msg': script.replace('CZAR', () => 'czar validate --file "$1"') });
  expect(await box.out('chmod +x .git/hooks/commit-msg; czar hook install')).toContain('already');
  await expectChecked(box);
});

test("the line for the user's own hook works, whatever follows it", async () => {
  const box = sandbox();
  box.commit('.', {});
  const rest = 'echo mine\nexit 0';
  box.write({ '.git/hooks/commit-msg': `#!/bin/sh\n${rest}` });
  const line = /czar validate.*/.exec((await box.run('czar hook install')).stderr)[0];
  box.write({ '.git/hooks/commit-msg': `#!/bin/sh\nexec 1>&2\n${line}\n${rest}` });
  expect(await box.out('chmod +x .git/hooks/commit-msg; czar hook install')).toContain('already');
  await expectChecked(box);
});

test.each([
  ['husky', '.husky/commit-msg', 'true', ''],
  ['lefthook', 'lefthook.yml', 'commit-msg: { commands: { a: { run: "true" } } }', 'install'],
  ['simple-git-hooks', '.simple-git-hooks.json', { 'commit-msg': 'true' }, ''],
])('--force does not take the hook that %s generates for a place to edit', async (...row) => {
  const [tool, file, contents, words] = row;
  const { box, install } = await project(tool, { [file]: contents });
  await box.out(`node_modules/.bin/${tool} ${words}`);
  await box.out(
    `printf '\\nczar validate --file "$1"' >> $(git rev-parse --git-path hooks)/commit-msg`,
  );
  expect(await install('--force')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Add this to ${file}`),
  });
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

test.each([
  ['package.json', (run) => `{ "simple-git-hooks": { "commit-msg": "${run}" } }`],
  ['simple-git-hooks.cjs', (run) => `module.exports = { 'commit-msg': '${run}' }`],
])('simple-git-hooks keeps the commit-msg command that %s has', async (file, withCommand) => {
  const own = 'echo a >> ran; echo b >> ran';
  const { box, install } = await project('simple-git-hooks', { [file]: withCommand(own) });
  const advice = await install();
  expect(advice.stderr).toContain('at the start of its "commit-msg" command');
  box.write({ [file]: withCommand(linesIn(advice) + own) });
  await box.out('node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect([box.read('ran'), (await install()).code]).toEqual(['a\nb\n', 0]);
});

const CALL = 'node_modules/.bin/czar validate';
const FILES = {
  husky: '.husky/commit-msg',
  lefthook: 'lefthook.yml',
  'simple-git-hooks': '.simple-git-hooks.json',
};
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
  ['husky', `${CALL} --file "$1"; echo ok\n`],
  ['husky', `${CALL} --file "$1" && echo ok\necho done\n`],
  ['husky', `${CALL} --file $HUSKY_GIT_PARAMS\n`],
  ['husky', `${CALL} --file \${1}\n`],
  ['lefthook', job('commit-msg', `run: ${CALL} --file "$1"`)],
  ['simple-git-hooks', JSON.stringify({ 'commit-msg': `${CALL} --file` })],
  ['simple-git-hooks', JSON.stringify({ 'commit-msg': `${CALL} --file {1}` })],
  ['lefthook', job('commit-msg', `run: ${CALL} --file {1}; echo ok`)],
  ['lefthook', job('commit-msg', `run: |\n        ${CALL} --file {1}\n        echo ok`)],
  ['lefthook', `${job('commit-msg', `run: ${CALL} --file {1}`)}    other:\n      run: echo ok\n`],
  ['simple-git-hooks', JSON.stringify({ 'commit-msg': `${CALL} --file "$1"; echo ok` })],
  ['simple-git-hooks', JSON.stringify({ 'commit-msg': `${CALL} --file "$1" && echo ok` })],
  ['lefthook', `commit-msg:\n  jobs:\n    - run: >\n        ${CALL}\n        --file {1}\n`],
])('under %s, install succeeds only if git really checks with %j', async (tool, text) => {
  const { box, install } = await project(tool, { [FILES[tool]]: text });
  await box.out(`node_modules/.bin/${tool} ${tool === 'lefthook' ? 'install' : ''}`);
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

test("husky's advice for a script with other commands says where the line goes", async () => {
  const rest = 'echo mine\nexit 0';
  const { box, install } = await project('husky', { '.husky/commit-msg': rest });
  await box.out('node_modules/.bin/husky');
  const advice = await install();
  expect(advice.stderr).toContain('before its other commands');
  box.write({ '.husky/commit-msg': `${linesIn(advice)}\n${rest}` });
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test.each([
  ['', 1],
  ['. "$(dirname -- "$0")/_/husky.sh"\n', 0],
])('an older husky stops at a failure only if the script loads it: %j', async (start, code) => {
  const box = sandbox();
  box.commit('.', {
    '.husky/_/husky.sh': '',
    '.husky/commit-msg': `#!/bin/sh\n${start}czar validate --file "$1"\necho ok`,
  });
  await box.out('git config core.hooksPath .husky; chmod +x .husky/commit-msg');
  expect((await box.run('czar hook install')).code).toBe(code);
});

test('a hook that calls a czar which the project lacks is no success', async () => {
  const { box } = await project('husky', { '.husky/commit-msg': `${CALL} --file "$1"` });
  await box.out('node_modules/.bin/husky; mv node_modules/.bin/czar ../bin/czar');
  expect((await box.run("git commit --allow-empty -m 'fix: x'")).code).not.toBe(0);
  expect(await box.run('czar hook install')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('devDependencies'),
  });
});

test('a hook in another language is not given a line of shell', async () => {
  const box = sandbox();
  box.commit('.', {});
  box.write({ '.git/hooks/commit-msg': '#!/usr/bin/env python3\nprint(1)' });
  const { code, stderr } = await box.run('czar hook install');
  expect([code, stderr.includes('|| exit')]).toEqual([1, false]);
  expect(stderr).toContain('czar validate --file');
});

test('the hooks path that husky has left behind does not make it the manager', async () => {
  const { box, install } = await project('simple-git-hooks', {
    '.simple-git-hooks.json': { 'commit-msg': `${CALL} --file "$1"` },
  });
  await box.out('git config core.hooksPath .husky/_; node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test("under simple-git-hooks, only commitlint's own command is replaced", async () => {
  const { box, install } = await project('simple-git-hooks', {
    '.simple-git-hooks.json': { 'commit-msg': 'npx --no -- commitlint --edit $1 && echo a >> ran' },
  });
  box.write({ '.simple-git-hooks.json': `{ ${linesIn(await install())} }` });
  await box.out('node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect([box.read('ran'), (await install()).code]).toEqual(['a\n', 0]);
});

const inAnotherHook = { 'pre-push': `${CALL} --file "$1"` };

test.each([
  ['package.json', { scripts: inAnotherHook, 'simple-git-hooks': inAnotherHook }],
  ['.simple-git-hooks.json', inAnotherHook],
  ['simple-git-hooks.mjs', `export default ${JSON.stringify(inAnotherHook)}`],
  ['simple-git-hooks.cjs', `module.exports = ${JSON.stringify(inAnotherHook)} // no 'commit-msg'`],
])("czar in another hook of %s is not the message's check", async (file, contents) => {
  const { install } = await project('simple-git-hooks', { [file]: contents });
  expect((await install()).stderr).toContain(`Add this to ${file}`);
});

test('a corrected command counts only once simple-git-hooks has copied it', async () => {
  const config = (end) => ({
    [FILES['simple-git-hooks']]: { 'commit-msg': `${CALL} --file "$1"${end}; echo ok` },
  });
  const { box, install } = await project('simple-git-hooks', config(''));
  await box.out('node_modules/.bin/simple-git-hooks');
  box.write(config(' || exit'));
  expect(await install()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('npx simple-git-hooks'),
  });
  await box.out('node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test('a config of simple-git-hooks may compute its command', async () => {
  const { box, install } = await project('simple-git-hooks', {
    'simple-git-hooks.mjs': `const czar = '${CALL}';\nexport default { 'commit-msg': czar + ' --file "$1"' };`,
  });
  await box.out('node_modules/.bin/simple-git-hooks');
  await expectChecked(box);
  expect((await install()).code).toBe(0);
});

test('a config of simple-git-hooks that does not load is named', async () => {
  const { install } = await project('simple-git-hooks', {
    'simple-git-hooks.cjs': 'module.exports = {',
  });
  expect(await install()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/simple-git-hooks\.cjs.*Unexpected/s),
  });
});
