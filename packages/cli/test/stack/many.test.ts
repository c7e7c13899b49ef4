import { fakeToken, isAlive, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { COMMIT, cloned, hook, refsOf } from '../stack';

// From five repos on, git is started by shells that stay open.
const NAMES = ['a', 'b', 'c', 'd', "it's $x"];
const five = () => cloned(Object.fromEntries(NAMES.map((name) => [name.slice(0, 1), { name }])));
const statuses = async (box, command) =>
  (await box.json(`${command} --json`)).map(({ status }) => status).join(' ');
const branches = (box) =>
  NAMES.map((name) => box.git(`.super/${name}`, 'branch', '--show-current'));

test('a commit starts few gits, and each repo still gets its own verdict', async () => {
  const box = await five();
  await box.out(`super exec 'echo new > "né $SUPER_REPO"'`);
  box.write({ '.super/b/.git/hooks/pre-commit': hook(`echo ${fakeToken()} > x; git add x`) });
  box.write({ '.super/c/.git/index': 'damaged' });
  const results = await box.json(`${COMMIT} --json`);
  expect(results).toMatchObject([
    { status: 'pushed', files: ['né a'] },
    { code: 'SENSITIVE_FILE' },
    { code: 'GIT_FAILED', detail: expect.stringContaining('index file') },
    { status: 'pushed' },
    { status: 'pushed', files: ["né it's $x"] },
  ]);
  expect(refsOf(box, 'i')).toEqual({ main: 'fix: x' });
  const counted = `touch .super/a/more; WATCHED_FOLDER= GIT_TRACE=~/trace ${COMMIT} --filter a`;
  const started = await box.out(`${counted} >&2; grep -o 'built-in: git [a-z-]*' ~/trace`);
  expect(started).not.toContain('ls-remote');
  expect(started.match(/git status/g)).toHaveLength(1);
});

test("a switch is undone everywhere if a hook fails, and a hook's daemon holds nothing up", async () => {
  const box = await five();
  box.write({
    '.super/a/.git/hooks/post-checkout': hook(
      '(for n in 1 2 3; do echo noise; sleep 0.05; done) &',
    ),
    '.super/d/.git/hooks/post-checkout': hook('test -e ~/works || { echo broken; exit 127; }'),
  });
  expect(await statuses(box, 'super switch --create x')).toBe(
    'skipped skipped skipped failed skipped',
  );
  expect(branches(box)).toEqual(NAMES.map(() => 'main'));
  await box.out('touch ~/works; super switch --create x');
  expect(branches(box)).toEqual(NAMES.map(() => 'x'));
});

test('Ctrl-C stops a git that a shell has started', async () => {
  const box = await five();
  box.git('.super/a', 'config', 'filter.slow.clean', 'echo $$ > ~/pid; exec sleep 60');
  box.write({ '.super/a/.gitattributes': 'new filter=slow', '.super/a/new': 'x' });
  const running = box.start(COMMIT, { env: { WATCHED_FOLDER: '' } });
  const pid = Number(await box.out('until test -s ~/pid; do sleep 0.05; done; cat ~/pid'));
  running.kill('SIGINT');
  expect(await running.done).toMatchObject({ signal: 'SIGINT' });
  await until(() => !isAlive(pid));
  expect(box.git('.super/a', 'status', '--porcelain')).toBe('?? .gitattributes\n?? new');
});

test('grep and diff print while they read, in order, and stop with their reader', async () => {
  const box = await five();
  await box.out(`super exec 'seq 200000 > big'`);
  const lines = `super grep --untracked '^[0-9]' | cut -d: -f1 | uniq -c`;
  expect((await box.out(lines)).trim().split(/\n */)).toEqual(
    NAMES.map((name) => `200000 .super/${name}/big`),
  );
  // The last repo never answers, so only a command that streams can end.
  box.git(`.super/${NAMES.at(-1)}`, 'config', 'core.fsmonitor', 'sleep 600; :');
  expect(await box.out('WATCHED_FOLDER= super diff | head -1')).toBe(
    'diff --git a/a/big b/a/big\n',
  );
  expect(await box.out('WATCHED_FOLDER= super grep --untracked 1 --json | head -2')).toBe(
    '[\n  {\n',
  );
});

test("a long diff has the same bytes as each repo's own, and a git that fails in it is named", async () => {
  const box = await five();
  await box.out(`super exec 'seq 100000 > big; printf "caf\\351" > latin'`);
  const [whole, alone] = await Promise.all([
    box.out('WATCHED_FOLDER= super diff | cksum'),
    box.out(
      'for repo in .super/*/; do WATCHED_FOLDER= super diff --filter "$(basename "$repo")"; done | cksum',
    ),
  ]);
  expect(whole).toBe(alone);
  expect(Number(whole.split(' ')[1])).toBeGreaterThan(3_000_000);
  box.git('.super/b', 'config', 'diff.broken.textconv', 'false');
  box.write({ '.super/b/.gitattributes': 'latin diff=broken' });
  expect(await box.run('super diff > ~/patch')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/b\b.*unable to read files to diff/s),
  });
  expect(await box.out("grep -c '^+100000$' ~/patch")).toBe('5\n');
});

test('Ctrl-C in a diff leaves no temporary file', async () => {
  const box = await five();
  box.git('.super/b', 'config', 'diff.slow.textconv', 'sleep 60; :');
  box.write({ '.super/a/new': 'x', '.super/b/.gitattributes': '* diff=slow', '../own/.keep': '' });
  const env = { WATCHED_FOLDER: '', TMPDIR: box.path('../own') };
  const running = box.start('super diff', { env });
  await running.waitFor('+x');
  running.kill('SIGINT');
  expect(await running.done).toMatchObject({ signal: 'SIGINT' });
  expect(await box.out('ls ../own')).not.toContain('super-git');
});
