import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { sample } from './samples';

// A record hashes the paths of the project and of Node, so one from elsewhere never skips a script.
// What it says of files and variables holds anywhere.
const OF_THE_PLACE = /its commands|variable (NODE|npm_node_execpath) /;

const config = (MODE: string) => ({
  'rune.config.json': {
    scripts: {
      build: { run: 'cat src/* > out.txt', inputs: ['src/*'], outputs: ['out.txt'], env: { MODE } },
    },
  },
});

function recordFor(project: string): string {
  const fill = (digest: string) => sample('v1/rune/build-record', { project, digest });
  const body = fill('').replace(/^.*\n/, '');
  return fill(createHash('sha256').update(body).digest('base64url').slice(0, 27));
}

test('.rune: files and variables are compared with the record, and a changed input is built', async () => {
  const box = sandbox({ ...config('fast'), 'src/a.txt': 'other', 'src/b.txt': 'other' });
  // A record's name depends on the project's path, so a first run shows where it goes.
  await box.out('rune build');
  const name = readdirSync(box.path('.rune')).find((each) => each.startsWith('build'));
  box.write({ [`.rune/${name}`]: recordFor(box.dir) });
  const changes = async () => {
    const [{ reasons }] = await box.json('rune --why --json build');
    return reasons.filter((reason: string) => !OF_THE_PLACE.test(reason));
  };

  box.write({ 'src/a.txt': 'a\n', 'src/b.txt': 'b\n', 'out.txt': 'a\nb\n' });
  expect(await changes()).toEqual([]);
  box.write({ ...config('slow'), 'src/b.txt': 'c\n' });
  expect(await changes()).toEqual(['the variable MODE changed', 'the input src/b.txt changed']);
  await box.out('rune build');
  expect(box.read('out.txt')).toBe('a\nc\n');
});

test('.rune/cache: an entry gives back its files, its link and its log', async () => {
  const build = { run: 'mkdir out; touch out/new', inputs: [], outputs: ['out'], cache: true };
  const box = sandbox({ 'rune.config.json': { scripts: { build } } });
  // A key depends on the version of Node, so a first run shows which one to use.
  await box.out('rune build; rm -r out');
  const path = `.rune/cache/${readdirSync(box.path('.rune/cache'))[0]}`;
  const [, key] = /"key":"(.*?)"/.exec(box.read(path));
  const body = Buffer.from(sample('v1/rune-cache/entry', { key }));
  box.write({ [path]: Buffer.concat([body, createHash('sha256').update(body).digest()]) });
  expect(await box.out('rune build; ls out; readlink out/b; cat out/a')).toBe(
    'said\na\nb\na\nmade\n',
  );
});

test('.rune: a script that has run in this Nx command is not run again', async () => {
  const target = { data: { root: '.', targets: { build: { metadata: { rune: true } } } } };
  const box = sandbox({
    'rune.config.json': { scripts: { build: 'echo ran' } },
    '.nx/workspace-data/project-graph.json': { nodes: { app: target } },
  });
  const inNx = (run: string) =>
    box.out(
      `NX_WORKSPACE_ROOT=. NX_TASK_TARGET_PROJECT=app NX_TASK_TARGET_TARGET=build RUNE_NX_RUN=${run} rune build`,
    );
  expect(await inNx('first')).toBe('ran\n');
  const name = readdirSync(box.path('.rune')).find((each) => each.endsWith('.nx'));
  box.write({ [`.rune/${name}`]: sample('v1/rune/nx-mark', { run: 'second' }) });
  expect([await inNx('second'), await inNx('third')]).toEqual(['', 'ran\n']);
});
