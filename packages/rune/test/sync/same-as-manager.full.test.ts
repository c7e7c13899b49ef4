import fc from 'fast-check';
import { expect, test } from 'vitest';
import { managed, quote, runWith } from './managers';

// The package manager is the judge: what it does before `init` and `sync` must be what it does
// afterwards, and what rune does by itself.

const SHOW = `const names = /^(NODE_OPTIONS|NODE_ENV|INIT_CWD|PNPM_SCRIPT_SRC_DIR|npm_(execpath|command|lifecycle_event|package_(name|json|config_.*)|config_(user_agent|flavor|local_prefix|node_gyp)))$/;
console.log(JSON.stringify({
  args: process.argv.slice(2),
  cwd: process.cwd(),
  env: Object.entries(process.env).filter(([name]) => names.test(name)).sort(),
}));
process.exitCode = process.argv.includes('fail') ? 3 : 0;`;

const SCRIPTS = {
  prex: 'echo pre',
  // Only bash expands the braces to a list, and only pnpm's emulator knows `**`.
  x: 'echo {1..2} deep/**/*.txt && which node-gyp tool; node show.js',
  postx: 'node show.js post',
};

const word = fc.oneof(
  fc.constantFrom(
    '--',
    '-e',
    '--env',
    '--env=x',
    'chrome',
    '-c',
    '--config',
    '--help',
    '--dry-run',
    '--json',
    '-p',
    'fail',
    '',
    './show.js',
  ),
  fc.string({ unit: fc.constantFrom(...` \n'"\\$\`*?;&|<>()#~=aé`), maxLength: 4 }),
);
const maybe = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const PLACES = ['.npmrc', 'app/.npmrc', '../home/.npmrc', 'pnpm-workspace.yaml', 'environment'];
const setting = (key, ...values) =>
  fc.array(
    fc.record({
      key: fc.constant(key),
      value: fc.constantFrom(...values),
      place: fc.constantFrom(...PLACES),
    }),
    { maxLength: 2 },
  );

const story = fc.record({
  // A `--` before the first word is the documented exception.
  words: fc.array(word, { minLength: 1, maxLength: 6 }).filter(([first]) => first !== '--'),
  isMember: fc.boolean(),
  exported: maybe('--no-deprecation'),
  from: fc.constantFrom('app', 'app/deep'),
  settings: fc
    .tuple(
      setting('script-shell', '/bin/bash', 'bash', 'sh', `\${SHELL_NAME}`),
      setting('node-options', '--no-warnings', '--stack-trace-limit=5 --no-warnings'),
      setting('omit', 'dev', 'peer'),
      setting('ignore-scripts', 'true', 'false'),
      setting('enable-pre-post-scripts', 'true', 'false'),
      setting('shell-emulator', 'true', 'false', 'false'),
    )
    .map((all) => all.flat()),
});

function build(manager, { isMember, exported, settings }) {
  const text = (place, spell) =>
    [
      ...new Map(
        settings
          .filter((each) => each.place === place)
          .map(({ key, value }) => [key, spell(key, value)]),
      ).values(),
    ].join('');
  const npmrc = (place) => text(place, (key, value) => `${key} = ${value} ; a comment\n`);
  const yaml = text(
    'pnpm-workspace.yaml',
    (key, value) => `${key.replace(/-(.)/g, (_, letter) => letter.toUpperCase())}: ${value}\n`,
  );
  const box = managed(manager, {
    'package.json': { name: 'root', workspaces: isMember ? ['./ap*'] : ['other'] },
    'app/package.json': { name: 'app', config: { port: 80 }, scripts: SCRIPTS },
    'app/show.js': SHOW,
    'node_modules/.bin/tool': '#!/bin/sh',
    '../bin/tool': '#!/bin/sh',
    'app/deep/a/b/c.txt': '',
    '.npmrc': `flavor=root\n${npmrc('.npmrc')}`,
    'app/.npmrc': `flavor="my app"\n${npmrc('app/.npmrc')}`,
    '../home/.npmrc': npmrc('../home/.npmrc'),
    ...(manager === 'pnpm' && {
      [`${isMember ? '' : 'app/'}pnpm-workspace.yaml`]: `packages: [app]\n${yaml}`,
    }),
  });
  Object.assign(box.env, { SHELL_NAME: 'bash' }, exported && { NODE_OPTIONS: exported });
  for (const { key, value, place } of settings)
    if (place === 'environment') box.env[`npm_config_${key.replaceAll('-', '_')}`] = value;
  return box;
}

const stories = ['npm', 'pnpm'].flatMap((manager, seed) =>
  fc
    .sample(story, {
      seed: Number(process.env.SEED ?? 0) + seed,
      numRuns: Number(process.env.STORIES ?? 14),
    })
    .map((each, number) => ({ manager, number, ...each })),
);

test.each(stories)('$manager, story $number', async ({ manager, ...each }) => {
  const box = build(manager, each);
  const outcome = async (command) => {
    const { code, stdout } = await box.run(command, { cwd: each.from });
    return { story: each, code, stdout };
  };
  const theirs = runWith(manager, 'x', each.words);
  const ours = `rune x -- ${quote(each.words)}`;
  const before = await outcome(theirs);
  expect(before.stdout).toContain('"args"');
  expect(await outcome(ours), 'rune, with no config').toEqual(before);
  await box.out('rune init && rune sync', { cwd: 'app' });
  expect(box.read('app/package.json')).toContain('"x": "rune x"');
  expect(await outcome(theirs), `${manager}, after sync`).toEqual(before);
  expect(await outcome(ours), 'rune, after sync').toEqual(before);
});
