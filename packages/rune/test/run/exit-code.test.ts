import { expect, test } from 'vitest';
import { project } from '../project';

/** Functions that wait for each other through flags, so that the order needs no sleeping. */
const functions = (scripts) =>
  project(
    `${scripts}, deploy: { deps: ['lint'], run: 'echo deployed' }, site: { deps: ['docs'], run: 'echo published' }`,
    `env: (globalThis.at = {}, globalThis.after = async (flag) => {
      while (!at[flag]) await new Promise((resolve) => setTimeout(resolve, 1));
    }, {}),`,
  );

const LINT = `lint: async () => { await after('docs'); process.exitCode = 3; at.set = 1; await after('done'); }`;
const docs = (last) =>
  `docs: { retries: 1, run: async () => { at.docs = 1; await after('set'); setTimeout(() => at.done = 1, 20); ${last} } }`;

test.each([
  { flags: '', last: '' },
  { flags: '--soe no', last: '' },
  { flags: '--soe soft', last: '' },
  { flags: '--soe no', last: 'process.exitCode = 0' },
  { flags: '--soe no', last: 'throw new Error("flaky")' },
])(
  'an exit code among concurrent functions stops all their dependents: %j',
  async ({ flags, last }) => {
    const result = await functions(`${LINT}, ${docs(last)}`).run(`rune ${flags} -p site deploy`);
    expect(result).toMatchObject({ code: 3, stdout: '' });
    expect(result.stderr).toMatch(/cannot tell which: those of (lint, docs|docs, lint)/);
    expect(result.stderr).not.toContain('attempt 2');
  },
);

test('the retry of a script around the functions does not clear it', async () => {
  const box = functions(
    `${LINT}, ${docs('')}, all: { retries: 2, run: [concurrent('lint', 'docs'), 'echo next'] }`,
  );
  const result = await box.run('rune --soe no all');
  expect(result).toMatchObject({ code: 3, stdout: '' });
  expect(result.stderr).not.toContain('attempt 2');
});

test("an exit code from a finished function's timer is not cleared by another's retry", async () => {
  const box = functions(
    `lint: () => { after('docs').then(() => { process.exitCode = 3; at.set = 1; }); }, ${docs('')}`,
  );
  expect(await box.run('rune -s lint site')).toMatchObject({
    code: 3,
    stdout: '',
    stderr: expect.stringContaining('lint failed: its function set the exit code 3'),
  });
});

test('a function that runs alone may retry, and may take its exit code back', async () => {
  const box = functions(
    `lint: { retries: 1, run: () => { if (!at.tried) process.exitCode = at.tried = 3; } },
    docs: async () => { process.exitCode = 1; await new Promise(setImmediate); process.exitCode = 0; }`,
  );
  expect(await box.out('rune -s deploy site')).toBe('deployed\npublished\n');
});

test('a function may handle the exit code of one that it runs', async () => {
  const box = functions(
    `lint: async () => { await null; process.exitCode = 3; },
    docs: () => require('@super-repo/rune').asyncRun('lint').catch((error) => console.log(error.exitCode))`,
  );
  expect(await box.out('rune site')).toBe('3\npublished\n');
});

const RUN = "require('@super-repo/rune')";

test.each([
  {
    what: "a finished function's timer sets 0 while another runs",
    docs: `() => { after('set').then(() => { process.exitCode = 0; at.done = 1; }); }`,
    lint: `async () => { process.exitCode = 3; at.set = 1; await after('done'); }`,
  },
  {
    what: 'a timer keeps setting 0',
    docs: '() => { setInterval(() => { process.exitCode = 0; }); }',
    lint: "'exit 3'",
  },
  {
    what: 'an exit listener sets 0',
    docs: "() => { process.on('exit', () => { process.exitCode = 0; }); }",
    lint: "'exit 3'",
  },
  {
    what: 'it comes from a late process.exit()',
    docs: "() => { after('lint').then(() => process.exit(3)); }",
    lint: '({ signal }) => { at.lint = 1; return new Promise((end) => signal.addEventListener("abort", end)); }',
  },
  {
    what: 'it is a rejection that nothing awaits',
    docs: '() => {}',
    lint: `() => { Promise.reject(new Error('x')); }`,
    code: 1,
  },
])('a failure is kept when $what', async ({ docs, lint, code = 3 }) => {
  expect(await functions(`docs: ${docs}, lint: ${lint}`).run('rune -s docs deploy')).toMatchObject({
    code,
    stdout: '',
  });
});

test.each([`${RUN}.run('~$exit 3')`, 'process.exit(3)', 'process.exitCode = 3'])(
  'after the last script, %s fails the run and its JSON',
  async (late) => {
    const box = functions(`lint: 'true', docs: () => { setTimeout(() => { ${late}; }, 200); }`);
    const { code, stdout } = await box.run('rune --json docs');
    expect({ code, json: JSON.parse(stdout).exitCode }).toEqual({ code: 3, json: 3 });
  },
);

test.each([
  '() => { after("lint").then(() => { at.done = 1; process.exit(0); }); }',
  '() => { at.done = 1; return (async () => process.exit(0))().catch(() => process.exit(1)); }',
  `() => { at.done = 1; return ${RUN}.asyncRun(() => { process.exitCode = 3; }).catch(() => {}); }`,
])('an innocent run goes on after: %s', async (docs) => {
  const box = functions(`docs: ${docs}, lint: () => { at.lint = 1; return after('done'); }`);
  expect(await box.out('rune -s docs deploy')).toBe('deployed\n');
});
