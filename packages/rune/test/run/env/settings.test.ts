// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the texts to expand
import { CHECKOUT } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import { config, project } from '../../project';
import { workspace } from '../../workspace/fixture';

const tool = (word) => `#!/bin/sh\necho ${word}\n`;
const DEFAULTS = `defaultEnv: ['.env', '.env.local'],`;

describe('path', () => {
  test("an outer rune's counts in a nested rune's up-to-date check", async () => {
    const box = project(
      `a: { run: 'tool', inputs: ['package.json'] }, x: { run: 'rune a', path: ['x'] }, y: { run: 'rune a', path: ['y'] }, plain: 'rune a'`,
      `path: ['bin'],`,
      { 'x/tool': tool('x'), 'y/tool': tool('y') },
    );
    expect(await box.out('rune x; rune x; rune y')).toBe('x\ny\n');
    box.write({ 'bin/tool': tool('bin') });
    expect(await box.out('rune a; rune plain')).toBe('bin\n');
  });

  test("a script's folders come first, then the config's, then installed commands", async () => {
    const box = project(
      `plain: { run: 'tool', cwd: 'sub' }, own: { run: ['tool', serial('plain')], path: ['own'], deps: ['dep'] }, dep: 'tool'`,
      `path: ['missing', 'bin', '~/mine'],`,
      {
        'bin/tool': tool('config'),
        'own/tool': tool('own'),
        'node_modules/.bin/tool': tool('installed'),
        '../home/mine/other': tool('home'),
        'package.json': { scripts: { theirs: 'tool; other' } },
        'sub/.keep': '',
      },
    );
    expect(await box.out('rune plain; rune theirs', { cwd: 'sub' })).toBe('config\nconfig\nhome\n');
    expect(await box.out('rune own')).toBe('config\nown\nown\n');
    expect(await box.out('rune --dry-run own')).toContain('PATH starts with own, missing, bin');
  });

  test('folders are relative to the file that names them', async () => {
    const box = project(
      `mine: { run: 'tool', deps: ['theirs with-a-word'] }`,
      `extends: './shared/base.ts',`,
      {
        'shared/base.ts': config(`theirs: { run: 'tool', path: ['own'] }`, `path: ['bin'],`),
        'shared/bin/tool': tool('bin'),
        'shared/own/tool': tool('own'),
      },
    );
    expect(await box.out('rune mine')).toBe('own\nbin\n');
  });

  test('a change to it makes a script run again', async () => {
    const box = project(
      `a: { run: 'tool', inputs: ['package.json'], path: [process.env.OWN ?? 'none'] }`,
      `path: [process.env.BIN],`,
      { 'x/tool': tool('x'), 'y/tool': tool('y') },
    );
    expect(await box.out('BIN=x rune a; BIN=x rune a; BIN=y rune a; BIN=y OWN=x rune a')).toBe(
      'x\ny\nx\n',
    );
  });
});

test('the note on a hidden variable gives a way to force it, which works', async () => {
  const box = project(`a: { run: 'echo $MODE', env: { MODE: 'own', PATH: 'bin' } },
    forced: [env({ MODE: 'own' }), 'echo $MODE']`);
  const { stderr } = await box.run('MODE=shell rune a');
  expect(stderr).toContain(
    "To force that value, make env({ MODE: VALUE }) the script's first step",
  );
  expect(stderr).toMatch(/PATH is exported.*path: \['FOLDER'\]/);
  expect(await box.out('MODE=shell rune forced')).toBe('own\n');
});

describe('defaultEnv', () => {
  test('its files lie beneath -e, the config and the shell, and may be missing', async () => {
    const box = project(`a: 'echo $A $B $C $D $E'`, `${DEFAULTS} env: { D: 'config' },`, {
      '.env.prod': 'C=prod',
      'sub/.keep': '',
    });
    expect(await box.run('mkdir .env; rune -q a; rmdir .env')).toMatchObject({
      stdout: 'config\n',
      stderr: '',
    });
    box.write({ '.env': 'A=1\nB=1\nC=1\nD=1\nE=1\noops', '.env.local': 'B=local\nC=local' });
    const result = await box.run('E=shell rune -q a -e prod', { cwd: 'sub' });
    expect(result.stdout).toBe('1 local prod config shell\n');
    expect(result.stderr).toMatch(/^[^\n]*\.env:6: there is no "="[^\n]*\n$/);
  });

  test.each([`.env.\${MODE}`, '.env*'])(
    'the path %s is refused, as it would need expanding',
    async (path) => {
      expect((await project(`a: 'x'`, `defaultEnv: ['${path}'],`).run('rune a')).stderr).toContain(
        'defaultEnv[0]: expected a path without "${"',
      );
    },
  );

  test('without the key, no file is loaded and nothing is expanded', async () => {
    const box = project(`a: 'echo "$A $B $C"'`, "env: { C: '${B}' },", {
      '.env': 'A=1',
      '.env.dev': 'B=${HOME}',
    });
    expect(await box.out('rune a -e dev')).toBe(' ${HOME} ${B}\n');
  });

  test("a nested rune keeps the outer one's -e, and prefers its own defaults to the outer one's", async () => {
    const box = project(
      `outer: ['rune show', 'cd app && rune show'], show: 'echo $A $B'`,
      DEFAULTS,
      {
        '.env': 'A=dev\nB=root',
        '.env.prod': 'A=prod',
        'app/package.json': {},
        'app/rune.config.ts': config(`show: 'echo $A $B'`, DEFAULTS),
        'app/.env': 'A=app\nB=app',
      },
    );
    expect(await box.out('rune outer -e prod')).toBe('prod root\nprod app\n');
  });

  test('each package has its own, which counts for a script that calls it', async () => {
    const own = (scripts, text) => ({
      files: { 'rune.config.ts': config(scripts, DEFAULTS), '.env': text },
    });
    const box = workspace({
      ui: own(`show: 'echo $A'`, 'A=ui'),
      web: own(
        `show: 'echo $A', all: { run: serial('ui#show'), inputs: ['package.json'] }`,
        'A=web',
      ),
    });
    expect(await box.out('rune -r -j 1 --output raw show')).toBe('ui\nweb\n');
    const calls = 'rune all; rune all; echo A=new > ../ui/.env; rune all';
    expect(await box.out(calls, { cwd: 'packages/web' })).toBe('ui\nnew\n');
    box.write({ 'packages/web/.env': Buffer.from('A=é', 'latin1') });
    expect(await box.run('rune -r -j 1 show')).toMatchObject({ code: 1, stdout: '' });
  });

  test('watch notices a file that appears', async () => {
    const box = project(`a: { run: 'echo "is $A."', inputs: ['package.json'] }`, DEFAULTS);
    const run = box.start('rune --watch a');
    await run.waitFor('Watching for changes');
    box.write({ '.env.local': 'A=new' });
    await run.waitFor('is new.');
  });
});

describe('expandEnv', () => {
  const EXPANDS = `${DEFAULTS} expandEnv: true,`;

  test('a name stands for the value that wins, and no command runs', async () => {
    const box = project(
      "a: { run: 'printenv URL FULL LIST QUOTED RISK', env: { LIST: '${LIST}:script', FULL: '${URL}/${npm_package_version}' } }",
      EXPANDS,
      {
        '.env':
          "URL=http://${HOST}:${PORT:-80}\nHOST=weak\nLIST=a\nLIST=${LIST}:b\nQUOTED='${HOST}'\nRISK=$(touch ran)${NONE:-`touch ran`}",
        '.env.local': 'HOST=local',
      },
    );
    expect((await box.out('rune a')).split('\n')).toEqual([
      'http://local:80',
      'http://local:80/1.2.3',
      'a:b:script',
      '${HOST}',
      '$(touch ran)`touch ran`',
      '',
    ]);
    expect(await box.out("HOST='${PORT}' PORT=1 rune a")).toMatch(/^http:\/\/\$\{PORT\}:1\n/);
    expect(box.exists('ran')).toBe(false);
  });

  test('a value that names itself builds on the one before, once, also in a nested rune', async () => {
    const box = project(
      "a: 'echo $X', n: 'rune a; rune own', own: { run: 'echo $X', env: { X: '${X}+own' } }",
      `${EXPANDS} env: { X: '\${X}+config' },`,
      { '.env': 'X=base', '.env.dev': 'X=dev' },
    );
    expect((await box.out('rune a; rune n; rune n -e dev; X=shell rune n')).split('\n')).toEqual([
      'base+config',
      ...['base', 'dev', 'shell'].flatMap((start) => [`${start}+config`, `${start}+config+own`]),
      '',
    ]);
  });

  test('turning it on makes a script run again, if only a script that it calls expands', async () => {
    const box = project(
      "a: { run: serial('b'), inputs: ['package.json'] }, b: { run: 'echo $A', env: { A: '${X}' } }",
      "expandEnv: process.env.ON === '1',",
    );
    expect(await box.out('export X=x; rune a; ON=1 rune a')).toBe('${X}\nx\n');
  });

  test('a default that hands on an exported value leaves it exported', async () => {
    const box = project("n: 'rune a', a: { run: 'echo $PORT', env: { PORT: 5 } }", EXPANDS, {
      '.env': 'PORT=${PORT:-80}',
    });
    expect(await box.out('rune n; PORT=1 rune n')).toBe('5\n1\n');
  });

  test('a circle is refused before any dependency runs', async () => {
    const box = project(
      "a: { deps: ['b'], run: 'true', env: { B: '${A}' } }, b: 'echo b'",
      EXPANDS,
      {
        '.env': '\nA=${B}',
      },
    );
    expect(await box.run('rune a')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('A (.env:2) -> B (rune.config.ts: scripts.a.env) -> A'),
    });
  });

  test('a circle in a script that a function picks fails that script', async () => {
    const box = project("a: () => 'b', b: { run: 'echo b', env: { A: '${A}' } }", EXPANDS);
    expect(await box.run('rune a')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('b failed: Variables go in a circle'),
    });
  });

  test('--dry-run shows no secret through an expanded value', async () => {
    const box = project(`a: 'true'`, `${EXPANDS} env: { URL: 'db://\${PASS}' },`, {
      '.env': 'PASS=secret',
    });
    const plans = await box.out('rune --dry-run a; rune --dry-run --json a');
    expect(plans).toContain('URL=db://${PASS} from the config');
    expect(plans).not.toContain('secret');
  });

  test('an expanded shell variable counts in the up-to-date check, also in a called script', async () => {
    const box = project(
      "a: { run: serial('b'), inputs: ['package.json'] }, b: { run: 'echo $OWN $ALL', env: { OWN: '${X}' } }",
      `${EXPANDS} env: { ALL: '\${Y}' },`,
    );
    expect(await box.out('export X=1 Y=1; rune a; rune a; X=2 rune a; X=2 Y=2 rune a')).toBe(
      '1 1\n2 1\n2 2\n',
    );
  });
});

test('doctor finds a missing folder, a slip and a circle', async () => {
  const box = project(`a: { run: 'x', path: ['bni'] }`, `${DEFAULTS} expandEnv: true,`, {
    '.env': 'A=${B:?}',
  });
  expect(await box.json('rune doctor --json')).toMatchObject([
    { level: 'warning', problem: 'there is no folder bni' },
    { level: 'warning', problem: expect.stringMatching(/^\.env:1: A has a "\$\{"/) },
  ]);
  expect((await box.write({ '.env': 'A=${B}\nB=${A}' }).json('rune doctor --json'))[1]).toEqual({
    level: 'error',
    place: 'environment',
    problem: 'Variables go in a circle: A (.env:1) -> B (.env:2) -> A',
    fix: 'Give one of them a value of its own.',
  });
});

test('the library follows defaultEnv and expandEnv', async () => {
  const box = project(`a: 'echo $B'`, `${DEFAULTS} expandEnv: true,`, {
    '.env': 'A=a\nB=${A}${OUTER}',
    'run.cjs': `const rune = require('${CHECKOUT}/packages/cli/dist/rune.js');
      rune.loadConfig().then(({ config }) => {
        console.log(rune.loadEnvByName('.env', { config }).values.B, rune.loadEnvByName('.env').values.B);
        return rune.runScript({ config, script: config.scripts.a });
      });`,
  });
  expect(await box.out('OUTER=! node run.cjs')).toBe('a! ${A}${OUTER}\na!\n');
});

describe('an environment that is too large', () => {
  const lines = (count, value) =>
    Array.from({ length: count }, (_, n) => `SOME_VARIABLE_${n}=${value}`).join('\n');

  test.each([
    ['one value', `A=1\nCERT=${'x'.repeat(3e6)}`, /CERT from \.env\.big:2 has 2,930 KB/],
    [
      'many values',
      lines(45, 'x'.repeat(1e5)),
      /the largest part, 4,3\d\d KB, comes from \.env\.big\./,
    ],
  ])('through %s names the file', async (_, text, message) => {
    const box = project(`a: 'true'`, DEFAULTS, { '.env': 'B=1', '.env.big': text });
    const { code, stderr } = await box.run('ulimit -s 8192; rune a -e big');
    expect(stderr).toMatch(message);
    expect(code).not.toBe(0);
  });

  test('through a base config names that file, and a long command blames no file', async () => {
    const box = project(`a: 'true', b: { run: ': ' + 'x'.repeat(3e6) }`, `extends: './base.ts',`, {
      'base.ts': config('', `env: { BIG: 'x'.repeat(process.env.SIZE) },`),
    });
    expect((await box.run('SIZE=3e6 rune a')).stderr).toContain('BIG from base.ts: env has');
    expect((await box.run('SIZE=1 rune -q b')).stderr).toContain('its command or its environment');
  });

  test("is not brought about by rune's own list of the variables", async () => {
    const box = project(
      `a: 'rune b', b: { run: 'echo $SOME_VARIABLE_5999', env: { SOME_VARIABLE_5999: 'inner' } }`,
      '',
      { '.env.big': lines(6000, 'x') },
    );
    expect(await box.out('rune a -e big')).toBe('inner\n');
  });
});

test("with -r, a package's expandEnv also expands the root's -e file", async () => {
  const own = { expandEnv: true, scripts: { show: 'echo "$URL"' } };
  const box = workspace(
    { api: { files: { 'rune.config.json': own } }, old: { scripts: own.scripts } },
    { '.env.prod': `HOST=db\nURL=pg://\${HOST}` },
  );
  expect(await box.out('rune -F api -e prod show')).toContain('pg://db\n');
  expect(await box.out('rune -F old -e prod show')).toContain(`pg://\${HOST}\n`);
});

test("with -r, a circle in the root's file is found before anything runs", async () => {
  const box = workspace(
    { old: { scripts: { show: 'echo ran' } } },
    {
      '.env.prod': `A=\${B}\nB=\${A}`,
      'rune.config.json': { expandEnv: true, scripts: {} },
    },
  );
  expect(await box.run('rune -r -e prod show')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^rune: Variables go in a circle/),
  });
});

test('defaultEnv takes ~ for the home folder', async () => {
  const box = project(`show: 'echo "$TOKEN"'`, `defaultEnv: ['~/mine.env'],`);
  expect(await box.out('echo TOKEN=mine > ~/mine.env; rune show')).toBe('mine\n');
});
