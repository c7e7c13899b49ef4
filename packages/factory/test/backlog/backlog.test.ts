import { fakeClaude, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMP, outcome, shop } from '../shop';

const slugs = async (box) =>
  (await box.json('super factory backlog --json')).items.map(({ slug }) => slug).join(' ');

test('items are listed as they would run, and a broken one blocks no other', async () => {
  const box = await shop(
    { agent: BUMP },
    {
      a: 'priority: low',
      b: 'priority: 5\nafter: a',
      c: '',
      d: 'status: draft',
      e: 'after: [d]',
      f: 'stauts: draft',
      g: 'repos: [apo]',
      h: 'x: y: z',
    },
  );
  expect(await slugs(box)).toBe('c a b e d');
  expect((await box.run('super factory backlog')).stderr).toMatch(
    /f.md: unknown key.*"status".*g.md: repos.*"api".*h.md:3: not valid YAML/s,
  );
  expect(await outcome(box, '--dry-run')).toBe('1 finished c:planned a:planned b:planned');
  expect(await outcome(box, 'c')).toBe('0 finished c:done');
  await box.out('super factory backlog accept d && super factory backlog remove f g h a');
  expect(await slugs(box)).toBe('d e b c');
});

test("marking an item keeps its author's encoding, line ends and comments", async () => {
  const text = (status) =>
    Buffer.from(
      `\ufeff---\r\n# mine\r\nstatus: ${status} # why\r\n---\r\n# Héading\r\n`,
      'utf16le',
    );
  const box = sandbox({
    'super.config.json': {},
    'tasks/a.md': text('draft'),
    expected: text('accepted'),
  });
  expect((await box.run('super factory backlog accept a && cmp expected tasks/a.md')).code).toBe(0);
});

test('items that are added at once are all kept', async () => {
  const box = sandbox({ 'super.config.json': {} });
  await Promise.all(
    [1, 2, 3, 4].map((n) => box.out(`super factory backlog add 'fix: "it" #1' --body ${n}`)),
  );
  const { items } = await box.json('super factory backlog --json');
  expect(items.map(({ title, body }) => title + body).sort()).toEqual(
    [1, 2, 3, 4].map((n) => `fix: "it" #1${n}`),
  );
});

test('propose drafts items from the catalog and the TODOs, and a draft does not run', async () => {
  const box = await shop({ agent: BUMP }, {});
  box.commit('.super/api', { 'a.js': '// TODO: add paging', '.env.ci': '# TODO HIDDEN' });
  const requests = await fakeClaude(box, {
    say: {
      items: [
        {
          title: 'feat: paging',
          description: 'd',
          acceptance: ['it pages'],
          repos: ['api'],
          priority: 1,
        },
      ],
    },
  });
  await box.out('super factory propose go faster');
  expect(requests[0].messages[0].content).toMatch(
    /"JavaScript":1.*api\/a.js:1: \/\/ TODO.*go faster/s,
  );
  expect(requests[0].messages[0].content).not.toContain('HIDDEN');
  expect(box.read('tasks/feat-paging.md')).toMatch(/status: draft.*- it pages/s);
  expect(await outcome(box)).toBe('0 finished');
});

test('onboard saves what works and reports the rest; a repo with no checks is refused', async () => {
  const box = sandbox({ 'tasks/a.md': '---\ntitle: A\nrepos: a\n---', 'tasks/b.md': '# B' });
  box.commit('a', {
    'package.json': { scripts: { test: 'test -e package.json', lint: 'exit 1' } },
  });
  box.commit('b', { x: '' });
  box.write({
    'super.config.json': {
      repos: ['a', 'b'].map((name) => ({ name, path: name })),
      factory: { agent: { command: 'touch a/new' } },
    },
  });
  expect(await outcome(box)).toBe('1 finished a:refused b:refused');
  for (const _ of [1, 2])
    expect(await box.run('super factory onboard')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(
        /check +npm run test.*lint" already fails.*No checks were found/s,
      ),
    });
  expect(await outcome(box)).toBe('1 finished a:done b:refused');
  expect(box.git('a', 'worktree', 'list').split('\n')).toHaveLength(1);
});

test('onboard finds the targets of a Makefile whose comment is not UTF-8', async () => {
  const box = sandbox({ 'super.config.json': { repos: [{ name: 'a', path: 'a' }] } });
  box.commit('a', { Makefile: Buffer.from('# caf\xe9\ntest:\n\ttrue\n', 'latin1') });
  expect((await box.run('super factory onboard')).stdout).toContain('make test');
});

test('no-break spaces in front matter are spaces', async () => {
  const box = sandbox({
    'super.config.json': {},
    'tasks/a.md': '---\ntitle:\u00a0Do it\npriority:\u00a02\n---\n',
  });
  expect(await box.json('super factory backlog --json')).toMatchObject({
    items: [{ title: 'Do it', priority: 2 }],
  });
});
