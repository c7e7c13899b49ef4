import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';
import { workspace } from '../workspace/fixture';
import { ARGS, SHOW, site } from './fixture';

test('values reach every step as text, and the words after -- only the last', async () => {
  const box = project(`inner: 'echo "inner $RUNE_ARG_NOTE"', dep: 'echo "dep $RUNE_ARG_NOTE."',
    a: {
      args: { note: {}, n: { type: 'number', default: 2 }, unset: {} },
      deps: ['dep'],
      run: [
        serial('inner'),
        exec('echo "bare $RUNE_ARG_N"', { flags: 'noenv' }),
        ({ argOpts, args, env }) => console.log(JSON.stringify([argOpts, args, env.RUNE_ARG_N])),
        'printf "<%s>" "$RUNE_ARG_UNSET"',
      ],
      finally: 'echo "end $RUNE_ARG_N"',
    }`);
  const note = `$(touch ran); " \`touch ran\` \${HOME}`;
  const printed = await box.out(
    'RUNE_ARG_UNSET=stale RUNE_ARG_N=9 rune a --note "$N" -- --n -- x',
    {
      env: { N: note },
    },
  );
  expect(printed.split('\n')).toEqual([
    'dep .',
    `inner ${note}`,
    'bare 2',
    JSON.stringify([{ note, n: 2 }, ['--n', '--', 'x'], '2']),
    '<><--n><--><x>end 2',
    '',
  ]);
  expect(box.exists('ran')).toBe(false);
});

test.each([
  ['deploy', 'The choices are: staging, prod.'],
  ['deploy prd', 'Did you mean "prod"?'],
  ['deploy -- prod', 'Words after -- go to the last step'],
  ['-s build deploy --forse', 'Did you mean "--force"?'],
  ['wrong', 'must be one of staging, prod'],
  ['lacking', `Give it in the "deps" of lacking: 'deploy <target>'`],
  ['helps', '--help runs nothing'],
])('rune %s exits 2 before anything runs', async (words, message) => {
  const box = site(
    '',
    `wrong: serial('build', 'deploy moon'), lacking: { deps: ['deploy'] }, helps: serial('deploy --help')`,
  );
  expect(await box.run(`rune ${words}`)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test("a variable in a dependency's words is refused, and the command in its place works", async () => {
  const box = site(
    '',
    `wrong: { args: { to: {} }, deps: ['deploy prod --note $RUNE_ARG_TO'] },
    right: { args: { to: {} }, run: 'rune deploy prod --note "$RUNE_ARG_TO"' }`,
  );
  expect(await box.run('rune wrong')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('run the command: rune deploy prod --note $RUNE_ARG_TO'),
  });
  expect(await box.out(`rune right --to 'a b'`)).toBe('built\nprod|a b|\n');
});

test('other scripts and lists of scripts can give the values', async () => {
  const box = site(
    '',
    `live: serial('deploy prod --note live'), after: { deps: ['deploy staging -f'] }`,
  );
  expect(await box.out('rune live --note mine -- -f')).toBe('built\nprod|mine| -f\n');
  expect(await box.out('rune after')).toBe('built\nstaging|routine|true\n');
  expect(await box.out('rune -s deploy --note build prod build')).toBe('built\nprod|build|\n');
  expect(await box.out(`rune '[deploy prod --note "a b"]'`)).toBe('built\nprod|a b|\n');
});

test("a script may declare rune's own flags, and -e still loads a file", async () => {
  const box = project(
    `a: { args: { 'dry-run': { type: 'boolean' }, yes: { type: 'boolean' }, host: { short: 'h' } },
      run: ['echo $A', 'echo $RUNE_ARG_DRY_RUN $RUNE_ARG_YES $RUNE_ARG_HOST'] },
    around: serial(exec('echo ran'), 'a')`,
    '',
    { '.env.dev': 'A=dev' },
  );
  expect(await box.out('rune a --dry-run -e dev --yes -h x')).toBe('dev\ntrue true x\n');
  expect(await box.run('rune around --dry-run')).toMatchObject({ code: 2, stdout: '' });
});

test('values count in the up-to-date check and in the cache, however they are spelt', async () => {
  const box =
    project(`a: { args: { mode: { default: 'dev', short: 'm' } }, inputs: ['package.json'], outputs: ['out'], cache: true,
      run: 'echo $RUNE_ARG_MODE > out; echo $RUNE_ARG_MODE >> ../ran' },
    outer: { run: serial('a -m ' + process.env.M), inputs: ['package.json'] }`);
  await box.out('rune a; rune a --mode dev; rune a -m prod; rune a --mode=prod; rune a');
  expect({ ran: box.read('../ran'), out: box.read('out') }).toEqual({
    ran: 'dev\nprod\n',
    out: 'dev\n',
  });
  expect(await box.out('rune --why a -m x')).toContain('the variable RUNE_ARG_MODE changed');
  expect(await box.out('M=x rune outer; M=y rune outer; cat out')).toBe('y\n');
});

test('through npm and super, the words after the first -- are the arguments', async () => {
  const box = site(`confirm: 'Sure?'`, '', {
    'super.config.json': { repos: [{ name: 'site', path: '.' }] },
  });
  box.commit('.', {});
  await box.out('rune sync');
  expect(await box.out('npm run -s deploy -- prod -f --yes -- more')).toBe(
    'built\nprod|routine|true more\n',
  );
  expect(await box.out('npm run -s deploy -- --help')).toContain('Usage: rune deploy <target>');
  expect(await box.out('super run deploy -- staging --yes')).toContain('staging|routine|');
  expect((await box.run('rune sync --undo 2>&1')).stdout).toMatch(/deploy.*it has "args"/);
});

test('with -r, each package reads the words in its own way', async () => {
  const deploy = { args: ARGS, run: SHOW, deps: ['^deploy'] };
  const box = workspace({
    ui: { config: { deploy } },
    web: { needs: ['ui'], config: { deploy } },
    old: { needs: ['web'], scripts: { deploy: 'echo plain' } },
  });
  expect(await box.out('rune -r --output raw deploy prod -- x')).toBe(
    'prod|routine| x\nprod|routine| x\nplain prod x\n',
  );
  expect(await box.run('rune -r deploy')).toMatchObject({ code: 2, stdout: '' });
});

test('doctor names a dependency that lacks a value, and --graph needs none', async () => {
  const box = site('', `all: { deps: ['deploy'] }, alias: serial('deploy')`);
  expect(await box.json('rune doctor --json')).toMatchObject([
    { place: 'all', problem: expect.stringContaining('runs deploy without <target>') },
  ]);
  expect(await box.out('rune --graph deploy')).toContain('echo built');
});

test('a program gives arguments and answers confirm through runScript', async () => {
  const box = site(`confirm: 'Sure?'`, '', {
    'run.cjs': `const { loadConfig, runScript } = require('${CHECKOUT}/packages/cli/dist/rune.js');
      loadConfig().then(async ({ config }) => {
        for (const more of [{ yes: true }, { args: ['prod'] }, { args: ['prod', '--', 'x'], yes: true }])
          await runScript({ config, script: config.scripts.deploy, ...more }).catch((error) => console.log(error.hint));
      });`,
  });
  expect(await box.out('node run.cjs')).toBe(
    'Usage: rune deploy <target>\nTo answer it, pass yes: true.\nbuilt\nprod|routine| x\n',
  );
});

test('a command hands its values on to another script', async () => {
  const box = site(
    '',
    `outer: { args: { note: {}, force: { type: 'boolean' } },
      run: 'rune -q deploy prod \${RUNE_ARG_NOTE:+"--note=$RUNE_ARG_NOTE"} --force="$RUNE_ARG_FORCE"' }`,
  );
  expect(await box.out('rune outer')).toBe('built\nprod|routine|\n');
  expect(await box.out(`rune outer '--note=--help me' --force`)).toBe(
    'built\nprod|--help me|true\n',
  );
});

test('an empty value, as from an unset variable, does not fill a required argument', async () => {
  const box = project(
    `wipe: { args: { name: { positional: true, required: true } }, run: 'echo ran' }`,
  );
  expect(await box.run('rune wipe "$UNSET"')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('<name> is required, and must not be empty'),
  });
});
